description: Health reports from hardware and software, each with a level and named values.
