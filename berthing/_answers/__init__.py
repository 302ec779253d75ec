"""What every answer is made of: the study that is asked, its arguments, caveats and text."""
