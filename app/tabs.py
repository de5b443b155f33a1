"""Every view by its name, which is also its module in `app.views` and its actions' prefix."""

TABS = {
    "order": "Order",
    "lessons": "Lessons",
    "curve": "Curve",
    "clusters": "Clusters",
    "coverage": "Coverage",
    "compare": "Compare",
}

DIALOGS = ("card", "placement")
"""The views that open above the page."""
