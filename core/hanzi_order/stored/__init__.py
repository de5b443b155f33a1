"""The versioned formats that outlive a visit: lists, backups and links."""
