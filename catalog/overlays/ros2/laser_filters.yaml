description: Cleans laser scans with a chain of filters that you configure.
