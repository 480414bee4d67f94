description: Supplies positions for a URDF's joints where no hardware reports them.
