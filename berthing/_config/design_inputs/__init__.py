"""Every input of a fender design, declared once, in the order in which a sheet lists them.

The options of `design`, the keys of a project file, `design_sheet` in params.yaml, the page's form
and the workbook's cells all follow from here. Every command's parser imports it, so it stays light.
"""

from berthing._config.design_inputs.berth import BERTH_GROUPS, FENDER
from berthing._config.design_inputs.ship import SHIP_GROUPS

__all__ = ["BERTH_GROUPS", "BY_OPTION", "FENDER", "GROUPS", "INPUTS", "SHIP_GROUPS"]

GROUPS = (*SHIP_GROUPS, *BERTH_GROUPS, FENDER)
INPUTS = {one.name: one for group in GROUPS for one in group.inputs}
BY_OPTION = {one.option: one for one in INPUTS.values()}
