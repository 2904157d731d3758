using DataCleaner.Columns.Types;
using DataCleaner.Notation;

namespace DataCleaner.Conditions.Values;

/// <summary>Reads a value as what an operator needs. A literal is read as the field beside it would write it.</summary>
internal static class Conversions
{
    [MethodImpl(Inline)]
    public static bool TryNumber(in Value value, FieldNotation? beside, Scope scope, out Rational number, out bool isCode)
    {
        (number, isCode) = (value.Number, false);
        if (value.HasNumber || value.Kind is ValueKind.Number or ValueKind.Truth)
            return true;
        return value is { Kind: ValueKind.Text, IsPlainText: false }
            && ((value.Field ?? beside)?.TryReadNumber(value, scope, out number, out isCode)
                ?? TryReadAlone(value, out number, out isCode));
    }

    [MethodImpl(Inline)]
    public static bool TryMoment(in Value value, FieldNotation? beside, Scope scope, out DateValue moment)
    {
        moment = value.Moment;
        if (value.HasMoment || value.Kind == ValueKind.Moment)
            return true;
        return value is { Kind: ValueKind.Text, IsPlainText: false }
            && ((value.Field ?? beside)?.TryReadMoment(value, scope, out moment) ?? TryReadAlone(value, out moment));
    }

    /// <summary>For arithmetic, where 007 can only mean 7. A value that is filled but no number is noted.</summary>
    [MethodImpl(Inline)]
    public static bool TryOperand(in Value value, FieldNotation? beside, Scope scope, out Rational number)
    {
        if (TryNumber(value, beside, scope, out number, out _))
            return true;
        if (value.Kind is not (ValueKind.Empty or ValueKind.Unknown))
            scope.Note(value.Field ?? beside, Trouble.NotNumber, value);
        return false;
    }

    /// <summary>What a value means where a test is wanted. Empty, zero and a Boolean field's no are false.</summary>
    public static Truth TruthOf(in Value value, Scope scope)
    {
        if (value.Kind == ValueKind.Unknown)
            return Truth.Unknown;
        bool isFalse = value.Kind switch
        {
            ValueKind.Empty => true,
            ValueKind.Truth or ValueKind.Number => value.Number.Sign == 0,
            ValueKind.Text when value.Field is { } field => BooleanReader.TruthOf(value.Bytes) == false
                && field.KindIn(scope.Batch) == FieldKind.Boolean
                || (
                    NumberReading.TryRead(value.Bytes, out NumberReading number)
                    && number is { Either.Sign: 0, IsCode: false }
                    && field.KindIn(scope.Batch) is FieldKind.Number or FieldKind.Boolean
                ),
            _ => false,
        };
        return isFalse ? Truth.False : Truth.True;
    }

    private static bool TryReadAlone(in Value value, out Rational number, out bool isCode)
    {
        bool isRead = NumberReading.TryRead(value.Bytes, out NumberReading reading) && reading.Unit is null;
        (number, isCode) = (reading.Either, reading.IsCode);
        return isRead;
    }

    private static bool TryReadAlone(in Value value, out DateValue moment)
    {
        bool isRead = DateReading.TryRead(value.Bytes, out DateReading reading) && !reading.IsAmbiguous;
        moment = reading.Either;
        return isRead;
    }
}
