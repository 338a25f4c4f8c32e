namespace AttachmentController.Sizing.Parts;

/// <summary>The cross-section of a <see cref="Member"/>. Its height lies in the plane of bending.</summary>
internal enum Shape
{
    Plate,
    Tube,

    /// <summary>A fillet weld all round the part.</summary>
    RingWeld,

    /// <summary>Two fillet runs along the part's height.</summary>
    UprightWelds,

    /// <summary>Two fillet runs along the part's width.</summary>
    FlatWelds,
}
