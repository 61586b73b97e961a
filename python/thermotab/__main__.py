"""The `thermotab` command, and `python -m thermotab`."""

import signal
import sys

from . import _native


def main() -> int:
    """Runs the command that the arguments name, and returns its exit status."""
    # Python would hear Ctrl-C only after the command had ended.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.run_command_line(sys.argv, len(sys.orig_argv) - len(sys.argv))


if __name__ == "__main__":
    sys.exit(main())
