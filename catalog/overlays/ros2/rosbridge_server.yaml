description: Opens topics and services to browsers and other programs, as JSON over a WebSocket.
