using System.Text;
using DataCleaner.Text;

namespace DataCleaner.Pipeline;

/// <summary>Lets -Encoding take a name or a code page as well as an <see cref="Encoding"/>.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class EncodingArgumentAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        inputData is null
            ? null
            : From(inputData)
                ?? throw new ArgumentTransformationMetadataException(
                    $"'{Visible.Text(ValueText.Of(inputData))}' is not an encoding. Give a name such as utf8, windows-1252 or macintosh, or a code page number."
                );

    public static Encoding? From(object argument) =>
        PipedRecords.Unwrap(argument) as Encoding ?? CodePages.Find(ValueText.Of(argument));
}
