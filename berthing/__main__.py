"""`python -m berthing`."""

import sys

from berthing._cli.main import main

sys.exit(main())
