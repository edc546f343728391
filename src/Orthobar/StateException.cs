namespace Orthobar;

/// <summary>A fluid has no answer for the inputs given. The message names them and the cause.</summary>
public sealed class StateException : Exception
{
    internal StateException(StateStatus status, string message)
        : base(message) => Status = status;

    /// <summary>Why there is no answer.</summary>
    public StateStatus Status { get; }
}
