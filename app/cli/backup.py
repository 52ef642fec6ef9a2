"""`backup` and `restore`."""

import click

from training.store import Store
from training.store import backup as backups


@click.command()
@click.argument("file")
def backup(file: str) -> None:
    """Save speakers, results, settings and your own books, airspaces and exercises as a ZIP."""
    with Store.open() as store:
        backups.back_up(store, file)
    click.echo(f"Saved a backup as {file}. It holds people's voices: keep it as personal data.")


@click.command()
@click.argument("file")
def restore(file: str) -> None:
    """Go back to a backup or an automatic copy. What it replaces is kept."""
    kept = backups.restore(file)
    click.echo(f"Restored {file}." + (f" The earlier database is kept as {kept}." if kept else ""))
