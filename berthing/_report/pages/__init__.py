"""The short report and its appendix: self-contained HTML, in each language."""
