namespace Orthobar.Native;

/// <summary>What a caller has chosen for a handle, beyond its model.</summary>
internal readonly record struct Choices(Phase Phase, ReferenceState Reference)
{
    public Fluid Apply(Fluid fluid) => fluid.WithPhase(Phase).WithReferenceState(Reference);
}

/// <summary>What a handle stands for.</summary>
internal sealed class Held(Fluid model, Choices choices)
{
    private readonly Lazy<UncertainFluid> uncertain = new(() => new(model.Definition, model.Definition.Place, choices.Apply));

    public Choices Choices => choices;

    public Doubt[] Doubts { get; } = [.. model.Doubts];

    public Fluid Fluid { get; } = choices.Apply(model);

    /// <summary>Its variations are made when they are first needed.</summary>
    public UncertainFluid Uncertain => uncertain.Value;
}
