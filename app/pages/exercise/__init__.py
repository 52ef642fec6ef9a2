"""The Exercise page: the drill, and the controller's position with live traffic."""
