package feynkrack.linalg.sparse;

/** The parts of a front's elimination that threads share. */
enum FrontStage {
    /** Summing the matrix and the children's updates. */
    ASSEMBLE,
    /** Turning the rows under a panel's diagonal block into L. */
    DIVIDE,
    /** Taking that panel's product from later ones. */
    SUBTRACT,
    /** In single precision, making the update matrix after all the own panels. */
    UPDATE
}
