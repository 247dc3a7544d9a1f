# Leaving a computation without an error.
#
# This relies on CALL_WITH_CATCH and JUMP_TO_CATCH, and on the variables
# ErrorLevel and OptionsStack. Checked in GAP 4.12.1 and 4.15.1. The manual has
# no such exit, so each function on the way would have to pass a refusal on.

# For a function and a list of arguments, this returns [true, value], or
# [false, thrown] if the call was left early. An error leaves it so too, unless
# it opens a break loop.
Compat@.Catch := CALL_WITH_CATCH;

# Leaves the innermost Compat@.Catch, which gets the argument.
Compat@.Throw := JUMP_TO_CATCH;

# The number of break loops that are open.
Compat@.BreakLevel := {} -> ErrorLevel;

# The number of records on the stack of options. A throw pops none of them.
Compat@.OptionsDepth := {} -> Length(OptionsStack);
