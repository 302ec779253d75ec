"""`berthing diff`. `question` reads two `sides`, and hands them to `records`, `velocities` and
`causes`. `answer` holds what they find, and `sections` words it.
"""
