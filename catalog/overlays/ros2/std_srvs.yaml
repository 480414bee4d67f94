description: Three general services, to trigger an action or switch something on and off.
