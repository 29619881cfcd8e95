if __name__ == "__main__":  # Worker processes import this module too, under another name.
    from app.cli import main

    main()
