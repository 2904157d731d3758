using DataCleaner.Checks.Encodings;
using DataCleaner.Formats.Delimited;

namespace DataCleaner.Tests;

public class MojibakeTests
{
    private static readonly string[] Prose =
    [
        "L’été dernier, « l’école » était fermée : où ça ? À côté du château, déjà…",
        "Die Größe der Bäume überraschte; „Süßwasser“ heißt es, »weiß« und grün.",
        "A irmã do capitão não põe açúcar no pão; amanhã há coração em São João.",
        "¿Cuándo llegó el niño a España? —Aquí está— dijo él. ¡Qué día más frío!",
        "Příliš mnoho žáků běží přes louku; těžší úkol řeší později, výše i níže.",
        "Päť mäkkých väzov držalo ťažký kôš, väčšia časť ľudí už odišla.",
        "Żółta łódź płynęła w górę rzeki, a gęś wciąż szła pięć kroków; mój pokój, księżyc.",
        "Az öreg fűzfa árnyékában hűvös őszi szél fújt.",
        "Înăuntru, băieții și fetițele mâncau pâine; câţiva râdeau, aşa că plecă.",
        "Çocuklar şehirde güneşli bir öğleden sonra ağaçların altında hâlâ oturuyor.",
        "Blåbær og rødgrød på øen; sjön är så långt från Åland, också här.",
        "Hyvää päivää, sää on tänään kylmä; yö Töölössä.",
        "Þórður sá æðarfugl við ána í góðu veðri.",
        "Rūta žiūrėjo į ąžuolą, lietuvių šeimos ėjo namo.",
        "Đường phố ở Hà Nội rất đông người; Nguyễn đã về nhà.",
        "Её сёстры живут в Рязани. В городе зима, и всё вокруг бело; «Север» — это судно.",
        "Він їде до Рівного, сірі хмари пливуть; її сім’я вже є там. Ні, Рі, Сі.",
        "Ђорђе и Љиљана њишу џак у кући.",
        "Το καλοκαίρι η θάλασσα είναι ζεστή.",
        "הילד הלך לבית הספר בבוקר",
        "ذهب الولد إلى المدرسة صباحاً",
        "東京は今日も晴れです。明日は雨でしょう。",
        "오늘 날씨가 정말 좋습니다",
        "आज मौसम बहुत अच्छा है",
        "Don’t say “yes” – it costs €5, 20°C ± 2 • fine™ 😀",
    ];

    public static TheoryData<int> CodePagesMisread => [CodePages.Western, 28591, 1250, 1251, 10000, 437];

    [Fact]
    public void Good_text_is_never_changed()
    {
        string[] wrappers =
        [
            "{0}",
            "“{0}”",
            "«{0}»",
            "„{0}“",
            "»{0}«",
            "‘{0}’",
            "{0}…",
            "{0}—and",
            "—{0}",
            "{0}’s",
            "l’{0}",
            "{0}\u00A0!",
            "«\u00A0{0}\u00A0»",
            "{0}\u00A0{0}",
            "{0}™",
            "{0}…”",
            "{0}²",
        ];
        IEnumerable<string> words = Prose
            .SelectMany(sentence => sentence.Split(' ').Select(word => word.Trim(',', '.', ';')).Append(sentence))
            .Where(word => word.Length > 0);
        IEnumerable<string> texts = words
            .SelectMany(word => (string[])[word, word.ToUpperInvariant(), char.ToUpperInvariant(word[0]) + word[1..]])
            .SelectMany(word => wrappers.Select(wrapper => wrapper.Replace("{0}", word)));
        Assert.Equal(
            "",
            string.Join(
                "  ",
                texts
                    .Where(text => Mojibake.Repair(text) != text)
                    .Take(30)
                    .Select(text => $"{text}>{Mojibake.Repair(text)}")
            )
        );
    }

    [Theory]
    [InlineData("2√π")]
    [InlineData("x≈π")]
    [InlineData("5 Å±0.1")]
    [InlineData("Ø±0.05")]
    [InlineData("3×½")]
    [InlineData("220В±5")]
    [InlineData("витамин В²")]
    [InlineData("├─┤ ┬┤ ─┐ ╤╗")]
    [InlineData("the letter “Ã”")]
    [InlineData("OK :( ¬´")]
    [InlineData("a lot of Ã’s")]
    [InlineData("NESCAFÉ®")]
    [InlineData("БИIКТIГІ")]
    [InlineData("x┼┐y┼┐z ├┤o")]
    [InlineData("«litera Î»")]
    [InlineData("IRMÃ\u00A0do noivo")]
    [InlineData("‚Äpfel‘")]
    public void Signs_that_look_like_mojibake_stay(string text) => Assert.Equal(text, Mojibake.Repair(text));

    [Theory]
    [MemberData(nameof(CodePagesMisread))]
    public void Misread_sentences_are_repaired(int codePage)
    {
        foreach (string sentence in Prose)
        {
            Assert.Equal(sentence, Mojibake.Repair(Misread(sentence, codePage)));
            Assert.Equal(sentence, Mojibake.Repair(Misread(Misread(sentence, codePage), codePage)));
        }
    }

    [Theory]
    [MemberData(nameof(CodePagesMisread))]
    public void Single_words_are_mostly_repaired_and_never_wrongly(int codePage)
    {
        string[] words =
        [
            .. Prose
                .SelectMany(sentence => sentence.Split(' '))
                .Where(word => word.Length > 2 && word.Any(character => character > 0x7F)),
        ];
        (string Word, string Garbled, string Repaired)[] tried =
        [
            .. words.Select(word => (word, Misread(word, codePage), Mojibake.Repair(Misread(word, codePage)))),
        ];
        Assert.Equal(
            "",
            string.Join("  ", tried.Where(one => one.Repaired != one.Word && one.Repaired != one.Garbled))
        );
        Assert.InRange(tried.Count(one => one.Repaired == one.Word), words.Length * 0.9, words.Length);
    }

    [Theory]
    [InlineData("Zoë met MÃ¼ller", "Zoë met Müller")]
    [InlineData("caféâ€™s", "café’s")]
    [InlineData("CÃ“RDOBA", "CÓRDOBA")]
    [InlineData("Ã\u00A0 la", "à la")]
    [InlineData("DÃ\u00ADaz", "Díaz")]
    [InlineData("20Â°C", "20°C")]
    [InlineData("ï»¿id", "\uFEFFid")]
    [InlineData("Bjï¿½rn", "Bj\uFFFDrn")]
    [InlineData("Москва, Р\u00A0СЏР·Р°РЅСЊ", "Москва, Рязань")]
    public void Parts_of_a_value_are_repaired(string garbled, string expected) =>
        Assert.Equal(expected, Mojibake.Repair(garbled));

    [Theory]
    [InlineData("Children‚Äôs", "Children’s")]
    [InlineData("Children‚Äö√Ñ√¥s", "Children’s")]
    [InlineData("Childrenâ€šÃ„Ã´s", "Children’s")]
    [InlineData("Ã\u0090Â¸", "и")]
    [InlineData("j‚àö‚àÇn", "jön")]
    [InlineData("donÔÇÖt, caf├®", "don’t, café")]
    [InlineData("PĹ\u0099erov, NĂĄchod", "Přerov, Náchod")]
    [InlineData("sĂŠjour Ă\u00A0 GenĂ¨ve", "séjour à Genève")]
    [InlineData("KlaipÄ—da ÄÆlanka", "Klaipėda įlanka")]
    [InlineData("done âœ”", "done ✔")]
    [InlineData("nice í\u00A0½í±\u008D", "nice 👍")]
    [InlineData("nice í ½í±\u008D", "nice 👍")]
    [InlineData("Î²-carotene", "β-carotene")]
    [InlineData("IFNÎ³R1", "IFNγR1")]
    [InlineData("5Ì¶0Ì¶", "5\u03360\u0336")]
    [InlineData("MÃ\u00A0laga", "Màlaga")]
    [InlineData("PIÃ™ TARDI", "PIÙ TARDI")]
    [InlineData("dÃ©jÃ  vu", "déjà vu")]
    [InlineData("dÃ©jÃ ", "déjà")]
    [InlineData("nÃ© Ã Lyon", "né à Lyon")]
    [InlineData("crÃ¨me Ã la vanille", "crème à la vanille")]
    [InlineData("thÃ© Ã lâ€™orange", "thé à l’orange")]
    [InlineData("sessÃ£o Ã s dez", "sessão às dez")]
    [InlineData("20Â Â°C", "20\u00A0°C")]
    [InlineData("5 Å wide, MÃ¼ller", "5 Å wide, Müller")]
    [InlineData("IRMÃ de JosÃ©", "IRMÃ de José")]
    public void What_is_repaired_passes_the_filter(string garbled, string expected)
    {
        using var scratch = new Scratch();
        using FileTable table = scratch.Open($"id\tnote\n1\t{garbled}\n");
        Assert.Equal(expected, Assert.Single(new MojibakeQuery(table).Results()).Suggested);
    }

    [Theory]
    [InlineData("Ã rea de gestiÃ³")]
    [InlineData("Å ukasz WÃ³jcik")]
    [InlineData("Ð Ð¾Ð²Ð³Ð¾Ñ€Ð¾Ð´")]
    [InlineData("dÃƒÂ©jÃƒÂ vu")]
    public void A_space_that_may_stand_for_several_things_is_reported_and_left(string garbled)
    {
        Assert.True(Mojibake.Examine(garbled).IsGarbled);
        Assert.Equal(garbled, Mojibake.Repair(garbled));
    }

    [Theory]
    [InlineData("IRMÃ”")]
    [InlineData("Ø±0.05")]
    [InlineData("КІЛІФІ")]
    public void Good_text_under_one_layer_is_not_taken_for_another(string text) =>
        Assert.Equal(text, Mojibake.Repair(Misread(text, CodePages.Western)));

    [Theory]
    [InlineData("\u009612.5 O\u0092Hara \u008Aibenik c\u009Cur \u008050", "–12.5 O’Hara Šibenik cœur €50")]
    [InlineData("caf\u008E", null)]
    [InlineData("K\u009Aln", null)]
    [InlineData("Espa\u0096a", null)]
    [InlineData("Fran\u008Doise\u0092s", null)]
    public void Controls_are_restored_where_Windows_letters_fit(string garbled, string? expected) =>
        Assert.Equal(expected ?? garbled, Mojibake.Repair(garbled));

    [Theory]
    [InlineData("")]
    [InlineData("?")]
    [InlineData("\uFFFD")]
    public void A_value_that_has_lost_bytes_is_not_half_repaired(string inPlaceOfByte)
    {
        foreach (
            string text in (string[])["Москва река", "東京都", "“quoted words”", "Álvarez García", "日本語のテキスト"]
        )
        {
            string damaged = string.Concat(
                Misread(text, CodePages.Western).Select(c => Characters.IsC1(c) ? inPlaceOfByte : c.ToString())
            );
            Assert.Equal(damaged, Mojibake.Repair(damaged));
        }
    }

    private static string Misread(string text, int codePage) =>
        Encoding.GetEncoding(codePage).GetString(Scratch.Bytes(text));
}
