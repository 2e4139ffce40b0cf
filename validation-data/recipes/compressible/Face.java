/** The face from vertex a to vertex b, between two cells; the weights give a gradient on it. */
record Face(
    int left,
    int right,
    int a,
    int b,
    double nx,
    double ny,
    double y,
    double area,
    double acrossX,
    double acrossY,
    double alongX,
    double alongY) {}
