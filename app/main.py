"""The script that `panel convert` turns into the page's worker."""

import host

from app.page import PageWorker

PageWorker(host).dashboard.servable()
