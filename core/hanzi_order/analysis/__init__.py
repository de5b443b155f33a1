"""What a plan shows when it is studied: its families of characters, and its rival orders."""
