import sys

from hanzi_order.cli import main

if __name__ == "__main__":
    sys.exit(main())
