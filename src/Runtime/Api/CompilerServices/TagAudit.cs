using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace MConvex.CompilerServices;

/// <summary>
/// For generated code: makes sure that the compiled model has no tag which the generator could not see. It is called
/// only where the build could not tell: without analyzers, or with a base class from another assembly.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A member that was trimmed is only not audited.")]
public static class TagAudit
{
    private const BindingFlags Declared = BindingFlags.DeclaredOnly
        | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    /// <summary>Throws if the model has a tag that is not bound. The work is done once for each type.</summary>
    /// <param name="model">The instance, which may be of a subclass.</param>
    /// <param name="boundTags">A word <c>Type.Member</c> for each attribute that the generator saw.</param>
    public static void Require<TModel>(TModel model, string boundTags)
        where TModel : notnull
    {
        var actual = typeof(TModel).IsValueType ? typeof(TModel) : model.GetType();
        if (actual == LastPassed<TModel>.Type)
            return;

        ArgumentNullException.ThrowIfNull(boundTags);
        var bound = boundTags.Split(' ');
        RequireInModel(typeof(TModel), [.. bound]);
        RequireInSubclasses(actual, typeof(TModel), bound);
        LastPassed<TModel>.Type = actual;
    }

    private static void RequireInModel(Type model, List<string> unmatched)
    {
        foreach (var member in AndBaseTypes(model).SelectMany(TaggedMembers))
        {
            if (!unmatched.Remove(NameOf(member)))
            {
                throw new InvalidModelException(
                    $"'{model.Name}' would ignore an attribute on '{NameOf(member)}', which its generator could not "
                    + "see. Declare that member in a plain C# file, as protected if it is in another project.");
            }
        }
    }

    // A subclass that has solving members of its own answers for its tags there.
    private static void RequireInSubclasses(Type actual, Type model, string[] bound)
    {
        var ignored = AndBaseTypes(actual)
            .TakeWhile(type => type != model && !HasSolvingMembers(type))
            .SelectMany(TaggedMembers)
            .FirstOrDefault(member => !RestatesBoundTag(member, bound));
        if (ignored is not null)
        {
            throw new InvalidModelException(
                $"'{actual.Name}' has only the solving members of '{model.Name}', which would ignore an attribute on "
                + $"'{NameOf(ignored)}'. Mark '{actual.Name}' [LaminarConvex] in a plain C# file.");
        }
    }

    private static bool HasSolvingMembers(Type type) => type.GetNestedType("Oracle") is not null;

    private static bool RestatesBoundTag(MemberInfo member, string[] bound) =>
        ((member as PropertyInfo)?.GetMethod ?? member as MethodInfo) is { } method
        && method.GetBaseDefinition().DeclaringType != method.DeclaringType
        && bound.Any(name => name.EndsWith($".{member.Name}", StringComparison.Ordinal));

    /// <summary>Each member as many times as it has tags.</summary>
    private static IEnumerable<MemberInfo> TaggedMembers(Type type) => type.GetMembers(Declared)
        .Where(member => member is not Type)
        .SelectMany(member => Enumerable.Repeat(member, CountTags(member)));

    private static int CountTags(MemberInfo member)
    {
        try
        {
            var runtime = typeof(TagAudit).Assembly;
            return member.CustomAttributes.Count(attribute => attribute.AttributeType.Assembly == runtime);
        }
        catch (Exception error) when (error is FileNotFoundException or TypeLoadException)
        {
            // Some attribute comes from an assembly that was there only to compile against. That is no fault.
            return 0;
        }
    }

    private static string NameOf(MemberInfo member) => $"{member.DeclaringType!.Name}.{member.Name}";

    private static IEnumerable<Type> AndBaseTypes(Type type)
    {
        for (var part = type; part.BaseType is not null && part != typeof(ValueType); part = part.BaseType)
            yield return part;
    }

    private static class LastPassed<TModel>
    {
        public static Type? Type { get; set; }
    }
}
