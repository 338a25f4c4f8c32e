namespace AttachmentController.Control.PostDriver;

/// <summary>Signs that the mast's one position sensor is wrong. They are a fault, since only recovery mode can stow the machine without it.</summary>
internal sealed class MastCheck
{
    // More than the sensor's error after calibration.
    private const int PastStrokeDmm = 200;

    // An obstacle stalls the mast too, and an operator may well try it twice.
    private const int MostStalls = 3;
    private const int SamePlaceDmm = 50;

    /// <summary>No sound sensor reads more.</summary>
    internal readonly int HighestDmm;

    private int _stalls;
    private int _stallDmm;

    internal MastCheck(int strokeMm) => HighestDmm = 10 * strokeMm + PastStrokeDmm;

    /// <summary>For a cycle in which the mast is driven. True at the third stall, and each later one, with no travel between them.</summary>
    internal bool KeepsStalling(int positionDmm, bool isStalled)
    {
        if (_stalls != 0 && Numbers.Abs(positionDmm - _stallDmm) > SamePlaceDmm) _stalls = 0;
        if (!isStalled) return false;
        _stallDmm = positionDmm;
        if (_stalls < MostStalls) _stalls++;
        return _stalls == MostStalls;
    }

    internal void Keep(Snapshot snapshot)
    {
        _stalls = snapshot.Value(_stalls);
        _stallDmm = snapshot.Value(_stallDmm);
    }
}
