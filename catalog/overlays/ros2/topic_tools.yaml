description: Relays, throttles, delays and switches topics of any type.
