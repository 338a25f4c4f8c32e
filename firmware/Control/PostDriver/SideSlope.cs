using AttachmentController.Sizing.PostDriver;

namespace AttachmentController.Control.PostDriver;

/// <summary>
/// Gravity's torque on the slew. The lean across the boom is already slope × sin(angle from the fall line), so the limit on the
/// torque is a limit on that lean. Slewing left turns a fall along the boom into a lean to the right.
/// </summary>
internal sealed class SideSlope(PostDriverDesign design, int[] values)
{
    // With less fall along the boom, the boom lies across the slope and either way is the way back.
    private const int LevelCdeg = 40;
    private const int CdegPerRad = 5730;

    // Gravity at its limit leaves little of the relief valves' torque for stopping.
    private const int LoadedPermille = 400;
    private const int CdegPerPermille = 5;
    private const int StoppingCdeg = 80;

    // Over this much slew, a fall of at least SteepCdeg must show in the lean across the boom.
    private const int CheckedSlewCdeg = 600;
    private const int SteepCdeg = 300;

    private readonly int _retractedNm = design.SlewMomentRetractedNm;
    private readonly int _reachedNm = design.SlewMomentNm - design.SlewMomentRetractedNm;
    private readonly int _reachDmm = 10 * design.Reach.StrokeMm;
    private readonly int _perTiltNm = design.SlewMomentPerTiltNm;
    private int _slewMarkCdeg;
    private int _leanMarkCdeg;

    /// <summary>The lean at which gravity's torque reaches this one, less the margin of a set point.</summary>
    internal int LimitCdeg(int torqueDnm)
    {
        int tiltCdeg = values[Sensor.Tilt];
        int momentNm = _retractedNm + _reachedNm * values[Sensor.Reach] / _reachDmm + (tiltCdeg > 0 ? _perTiltNm * tiltCdeg / CdegPerRad : 0);
        return torqueDnm * (CdegPerRad * PostDriverFittings.SetPercent / 1000) / (momentNm > 0 ? momentNm : 1);
    }

    /// <summary>Slows the slew as it nears the angle at which the lean reaches its limit. 0 once it is there.</summary>
    internal int AllowedPermille(int direction)
    {
        int limitCdeg = LimitCdeg(design.SlewMovingLimitDnm);
        int crossCdeg = values[Sensor.CrossLean];
        int fallCdeg = values[Sensor.Lean] - values[Sensor.Tilt];
        int loadCdeg = crossCdeg < 0 ? -crossCdeg : crossCdeg;
        int permille = loadCdeg >= limitCdeg ? LoadedPermille : 1000 - (1000 - LoadedPermille) * loadCdeg / limitCdeg;
        if (fallCdeg < 0)
        {
            fallCdeg = -fallCdeg;
            direction = -direction;
        }

        if (fallCdeg <= LevelCdeg) return permille;
        int roomCdeg = (limitCdeg + direction * crossCdeg) * CdegPerRad / fallCdeg - StoppingCdeg;
        int taperPermille = roomCdeg <= 0 ? 0 : SoftAxis.CreepPermille + roomCdeg / CdegPerPermille;
        return taperPermille < permille ? taperPermille : permille;
    }

    internal void Mark()
    {
        _slewMarkCdeg = values[Sensor.Slew];
        _leanMarkCdeg = values[Sensor.CrossLean];
    }

    /// <summary>For each cycle of slewing. False when the lean across the boom has not changed as it must.</summary>
    internal bool Follows()
    {
        int slewedCdeg = values[Sensor.Slew] - _slewMarkCdeg;
        if (slewedCdeg < CheckedSlewCdeg && slewedCdeg > -CheckedSlewCdeg) return true;
        int fallCdeg = values[Sensor.Lean] - values[Sensor.Tilt];
        int dueCdeg = -fallCdeg * slewedCdeg / CdegPerRad;
        int seenCdeg = values[Sensor.CrossLean] - _leanMarkCdeg;
        Mark();
        return (fallCdeg < SteepCdeg && fallCdeg > -SteepCdeg) || (dueCdeg > 0 ? 4 * seenCdeg > dueCdeg : 4 * seenCdeg < dueCdeg);
    }

    internal void Keep(Snapshot snapshot)
    {
        _slewMarkCdeg = snapshot.Value(_slewMarkCdeg);
        _leanMarkCdeg = snapshot.Value(_leanMarkCdeg);
    }
}
