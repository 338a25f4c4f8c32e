namespace AttachmentController.Control.Winch;

// What the operator may ask for. Each stop refuses only the motion that makes it worse.
internal sealed partial class WinchControl
{
    private const int Directions = WinchContact.Pull | WinchContact.PayOut;

    /// <summary>The counted stop lies this far before the dead wraps, and so before their switch.</summary>
    private const int DeadWrapStopMm = 500;

    /// <summary>Stowing ends this far past the hook switch, should that fail to open.</summary>
    private const int PastHookSwitchMm = 100;

    /// <summary>A pull that starts no further than this from the hook stop is one that stows the hook.</summary>
    private const int StowWithinMm = 100;

    /// <summary>A direction counts only with the lever's second contact, so that no single short moves the drum.</summary>
    internal override int ReadControls()
    {
        int closed = Contacts.Closed;
        int consent = Supervisor.IsRecovering ? WinchContact.Lever | CommonContact.Enable : WinchContact.Lever;
        return (closed & consent) == 0 ? 0 : (closed & Directions) / WinchContact.Pull;
    }

    private void ApplyInterlocks()
    {
        RopeGauge rope = _rope;
        if (_phase == WinchPhase.Parked) _stopAtMm = rope.OutMm > _hookStopMm + StowWithinMm ? _hookStopMm : rope.HookSwitchMm - PastHookSwitchMm;
        else if (!Supervisor.IsRecovering) MonitorDrive();

        bool hasLostControl = (Faults.Active[1] & (1 << (WinchFault.Runaway - 32) | 1 << (WinchFault.NoStandstill - 32))) != 0;
        bool isUnlimited = _motion == WinchMotion.Pull && Faults.IsActive(WinchFault.Overpressure);
        if (hasLostControl || isUnlimited) Rest();

        Demand demand = Demand;
        if (demand.Asked == 0) return;
        if (hasLostControl) demand.Block(WinchMotion.Both, WinchReason.NeedsReset);
        if (demand.Asked == WinchMotion.Both) demand.Block(WinchMotion.Both, CommonReason.OpposingControls);
        if ((demand.Asked & WinchMotion.Pull) != 0) GuardPull(demand, Contacts.Closed);
        else GuardPayOut(demand, Contacts.Closed);

        bool mustFinishStop = _phase >= WinchPhase.Settling || (_phase != WinchPhase.Parked && demand.Asked != _motion);
        if (mustFinishStop && demand.Allowed != 0) demand.Explain(CommonReason.Dwell);
    }

    private void GuardPull(Demand demand, int closed)
    {
        if (Faults.IsActive(WinchFault.Tilt)) demand.Block(WinchMotion.Pull, WinchReason.Tilt);
        if (Faults.IsActive(WinchFault.Overpressure)) demand.Block(WinchMotion.Pull, WinchReason.NeedsReset);
        if ((closed & WinchContact.HookClear) == 0) demand.Block(WinchMotion.Pull, WinchReason.Hook);
        if (_rope.IsKnown && _rope.OutMm <= _stopAtMm) demand.Block(WinchMotion.Pull, WinchReason.Hook);
        if (_isOilHot) demand.Block(WinchMotion.Pull, WinchReason.OilHot);
        if (_isSnagged) demand.Block(WinchMotion.Pull, WinchReason.Snag);
    }

    private void GuardPayOut(Demand demand, int closed)
    {
        if ((closed & WinchContact.RopeLeft) == 0) demand.Block(WinchMotion.PayOut, WinchReason.DeadWraps);
        if (_rope.IsKnown && _rope.OutMm >= _rope.LengthMm - DeadWrapStopMm) demand.Block(WinchMotion.PayOut, WinchReason.DeadWraps);
    }
}
