using System.Reflection;
using System.Security.Cryptography;
using System.Text;

namespace Exacta;

/// <summary>What two processes must share before one computes for the other. It guards against slips, not against lies.</summary>
/// <param name="Code">A hash of the identity of every assembly that the study can reach, the platform's aside.</param>
/// <param name="Layout">A hash of the designs' labels and the tests' names.</param>
[GenerateSerializer]
[Immutable]
[Alias("Exacta.StudyFingerprint")]
internal sealed record StudyFingerprint(string Code, string Layout)
{
    // These differ with the patch level of each machine's runtime.
    private static readonly string[] Platform = ["System", "Microsoft", "Orleans", "netstandard", "mscorlib"];

    public static StudyFingerprint Of(Study study)
    {
        IEnumerable<Type> types = [.. study.Code.SelectMany(TypesBehind), .. study.GetType().GenericTypeArguments, typeof(StudyFingerprint)];
        HashSet<Assembly> reached = [];
        Stack<Assembly> waiting = new(types.Select(type => type.Assembly).Where(assembly => !IsPlatform(assembly.GetName())));
        while (waiting.TryPop(out Assembly? assembly))
        {
            if (!reached.Add(assembly))
                continue;
            foreach (Assembly reference in assembly.GetReferencedAssemblies().Where(name => !IsPlatform(name)).Select(TryLoad).OfType<Assembly>())
                waiting.Push(reference);
        }

        // The compiler derives a module's version id from its content.
        return new(
            Hash(reached.Select(assembly => assembly.ManifestModule.ModuleVersionId.ToString()).Order(StringComparer.Ordinal)),
            Hash(study.Layout.Labels.Concat(study.Layout.Columns)));
    }

    private static IEnumerable<Type> TypesBehind(object code) =>
        code is Delegate call ? new[] { call.Method.DeclaringType, call.Target?.GetType() }.OfType<Type>() : [code.GetType()];

    private static bool IsPlatform(AssemblyName assembly) => Platform.Contains(assembly.Name?.Split('.')[0]);

    private static Assembly? TryLoad(AssemblyName name)
    {
        try
        {
            return Assembly.Load(name);
        }
        catch (FileNotFoundException)
        {
            // A reference that was not deployed cannot be called either.
            return null;
        }
    }

    private static string Hash(IEnumerable<string> parts) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', parts))), 0, 16);
}
