using Microsoft.CodeAnalysis;

namespace MConvex.Analysis;

/// <summary>The catalogue of diagnostics. An ID is public contract: it is never renumbered or reused.</summary>
internal static partial class Diagnostics
{
    private const string Category = "MConvex";

    public static readonly DiagnosticDescriptor NotPartial = new(
        "MCX001", "A model or its containing type is not partial",
        "'{0}' is not partial, so the solving members of '{1}' cannot be generated. Add the 'partial' modifier.",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor UnknownTarget = new(
        "MCX002", "An attribute names an unknown target",
        "[{0}] on '{1}' names '{2}', which is not {3} of '{4}'. {5}.",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor WrongSignature = new(
        "MCX003", "A member does not fit its attribute",
        "'{0}' does not fit [{1}]. It must be {2}.",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor GroupsCross = new(
        "MCX004", "Two groups cross",
        "Groups '{0}' and '{1}' cross: '{2}' is in both, '{3}' only in '{0}' and '{4}' only in '{1}'. "
            + "If they are like a row and a column, mark the model [NetworkConvex]. Otherwise put one wholly inside "
            + "the other, or let them share no element.",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor GroupIsNoSum = new(
        "MCX005", "A group is not a plain sum",
        "Group '{0}' is not a plain sum: {1}. Write it as elements and groups joined by '+'.",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor GroupRepeatsElement = new(
        "MCX006", "A group repeats an element",
        "Group '{0}' adds '{1}' twice, through '{2}' and again through '{3}'. Each element may count only once.",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor GroupContainsItself = new(
        "MCX007", "A group contains itself",
        "'{0}' contains itself: {1}. Break the cycle.",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor NotSeparable = new(
        "MCX008", "A separable model has a group",
        "'{0}' is {1}, which the [SeparableConvex] model '{2}' cannot have. Mark the model [LaminarConvex].",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor TwoGroupings = new(
        "MCX009", "A collection is grouped in two ways",
        "'{0}' and '{1}' both group '{2}'. Their groups must not cross, which is checked when the model is solved. "
            + "If they are like rows and columns, mark the model [NetworkConvex].",
        Category, DiagnosticSeverity.Info, true);

    public static readonly DiagnosticDescriptor EmptyBounds = new(
        "MCX010", "Constant bounds are empty",
        "'{0}' allows no amount: its minimum {1} is above its maximum {2}. Correct one of them.",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor ContradictoryBounds = new(
        "MCX011", "Constant bounds contradict each other",
        "'{0}' must be {1}, but its members ({2}) add up to {3}. Relax one of these bounds.",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor Unbounded = new(
        "MCX017", "An element is unbounded",
        "No limit or cost holds '{0}' from below. Give it a minimum or a [Cost], or give one to a group that holds it.",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor MixedCostTypes = new(
        "MCX018", "Costs mix decimal and double",
        "'{0}' returns {1}, but '{2}' returns {3}. Use one of the two for all costs that are not integers.",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor TooNarrow = new(
        "MCX019", "An amount is too narrow for its range",
        "'{0}' is an int, but '{1}' can reach {2}. Make it a long.",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor NameClash = new(
        "MCX020", "A name clashes with a generated member",
        "'{0}' clashes with the member of that name that is generated for '{1}'. Rename it.",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor LanguageTooOld = new(
        "MCX021", "The language version is too old",
        "The model '{0}' needs C# 12 or later, but the project uses C# {1}. Raise or remove <LangVersion>.",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor UnsupportedType = new(
        "MCX022", "A type cannot be a model",
        "'{0}' cannot be a model, because '{1}' is declared '{2}'. Remove that modifier.",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor ConflictingAttributes = new(
        "MCX023", "Two attributes conflict",
        "[{0}] on '{1}' conflicts with [{2}] on '{3}': {4}",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor NoElements = new(
        "MCX024", "A model has no elements",
        "'{0}' has no amount to choose. Mark a member [Element], or a collection [Elements].",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor OutOfReach = new(
        "MCX025", "An inherited member is out of reach",
        "'{0}' cannot use the inherited '{1}': {2}",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor NoCost = new(
        "MCX026", "An element has no cost",
        "No cost depends on '{0}'. Add a [Cost] method unless it is meant to be free.",
        Category, DiagnosticSeverity.Info, true);

    public static readonly DiagnosticDescriptor OutsideModel = new(
        "MCX027", "An attribute stands outside a model",
        "[{0}] on '{1}' has no effect: {2}",
        Category, DiagnosticSeverity.Warning, true);

    public static readonly DiagnosticDescriptor UnseenTag = new(
        "MCX028", "Part of a model comes from another generator",
        "The generator of '{0}' cannot see {1}. It never sees what Razor, the MVVM Toolkit or another generator "
            + "writes, so declare that in a plain C# file.",
        Category, DiagnosticSeverity.Error, true,
        customTags: [WellKnownDiagnosticTags.NotConfigurable, WellKnownDiagnosticTags.CompilationEnd]);

    public static readonly DiagnosticDescriptor OddRing = new(
        "MCX029", "Groups do not split into two families",
        "The groups of '{0}' do not split into two families, since {1} of them cross in a ring: {2}. "
            + "Drop one of these groups, or change it so that it crosses no longer.",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor NotNetwork = new(
        "MCX030", "A balance stands outside a network model",
        "'{0}' is a balance, which only a network model can have. Mark '{1}' [NetworkConvex].",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor PartialBaseline = new(
        "MCX031", "A baseline leaves out an element",
        "'{0}' has no baseline, but '{1}' has one, and moves are counted over all elements. {2}.",
        Category, DiagnosticSeverity.Error, true, customTags: WellKnownDiagnosticTags.NotConfigurable);
}
