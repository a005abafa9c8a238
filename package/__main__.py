from .cli import main  # pyright: ignore[reportMissingImports]

main()
