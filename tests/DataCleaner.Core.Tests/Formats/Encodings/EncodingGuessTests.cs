using System.Globalization;
using CsCheck;
using DataCleaner.Audit;
using DataCleaner.Auditing;
using DataCleaner.Fixes;
using DataCleaner.Formats;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Encodings;
using DataCleaner.Formats.Encodings.Guessing;
using DataCleaner.Storage;
using DataCleaner.Transforms;

namespace DataCleaner.Tests;

public sealed class EncodingGuessTests : IDisposable
{
    private static readonly (int CodePage, string Names)[] Samples =
    [
        (1250, "Łukasz,Białystok,Dąbrowski,Świętochłowice,Żaneta"),
        (1250, "Dvořák,Plzeň,Němcová,Jiří,České Budějovice"),
        (1250, "Győr,Petőfi,Hódmezővásárhely,Szűcs,Gödöllő"),
        (1250, "Braşov,Timişoara,Mănescu,Piteşti,Constanţa"),
        (1250, "Kovačić,Đakovo,Čakovec,Šimić,Poreč"),
        (1251, "Иванов,Казань,Ольга,Ростов-на-Дону,молоко"),
        (1251, "Київ,Львів,Шевченко,Запоріжжя,Євген"),
        (1253, "Αθήνα,Γιώργος,Θεσσαλονίκη,Παπαδόπουλος,Ελένη"),
        (1254, "Yılmaz,Eskişehir,İzmir,Doğan,Çağla"),
        (1255, "ירושלים,כהן,חיפה,תל אביב,אברהם"),
        (1256, "القاهرة,محمد,بيروت,فاطمة,الرياض"),
        (1257, "Klaipėda,Šiauliai,Panevėžys,Jankevičius,Rūta"),
        (1257, "Rīga,Bērziņš,Liepāja,Jānis,Cēsis"),
        (874, "กรุงเทพ,เชียงใหม่,สมชาย,ภูเก็ต,ขอนแก่น"),
        (932, "佐藤,大阪府,ソニー,さくら,高橋"),
        (932, "ﾔﾏﾀﾞ ﾀﾛｳ,ｽｽﾞｷ,ｻﾄｳ ﾊﾅｺ,ﾀｶﾊｼ,ﾜﾀﾅﾍﾞ"),
        (936, "北京,王伟,深圳市,李娜,USB数据线"),
        (950, "臺北市,陳怡君,高雄,林志明,鳳梨酥"),
        (949, "서울,김민준,부산,이서연,제주도"),
        (10000, "Müller,Köln,Jürgen,Gießen,Schäfer"),
        (10000, "García,Málaga,Muñoz,José,León"),
        (850, "Hélène,Orléans,François,Nîmes,Noël"),
        (850, "Müller,Köln,Jürgen,Gießen,Schäfer"),
        (866, "Иванов,Казань,Ольга,Саратов,молоко"),
        (1252, "Þórður,Sigríður,Ísafjörður,Guðrún,Eyþór"),
        (1252, "João,Conceição,Simões,Guimarães,Inês"),
        (1252, "Søren,Næstved,Tromsø,Håkon,Bjørn"),
        (1252, "Niccolò,Forlì,Cantù,Mosè,Società"),
        (1252, "Miloš,Hélène,Muñoz,Søren,Žižek"),
    ];

    private static readonly string[] WesternOddities =
    [
        .. "20°C,£5,9 €,“Big”,it’s,1990–95,wait…,m³,5 µg,±3,1½,Acme®,Ø12,Ø,Total¹,Smith†,Nº 5,¿Qué?,3×4".Split(','),
        .. "New\u00A0York,Paris\u00A0,10\u00A0kg,co\u00ADop,JOSé,MüLLER,Å,à".Split(','),
        .. Samples.Where(sample => sample.CodePage == CodePages.Western).SelectMany(sample => sample.Names.Split(',')),
    ];

    private readonly Scratch _scratch = new();

    public static IEnumerable<object[]> EachSample =>
        Samples.Select(sample => new object[] { sample.CodePage, sample.Names });

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(EachSample))]
    public void Five_names_are_enough(int codePage, string names)
    {
        foreach (string text in new[] { names, names.ToUpperInvariant().Replace('ı', 'I') })
        {
            foreach (char delimiter in ";|")
            {
                FileTable table = _scratch.Open(TableOf(text.Split(','), codePage, delimiter));
                Assert.Equal(text, string.Join(',', table.Records().Select(record => record[1])));
            }
        }
    }

    [Theory]
    [MemberData(nameof(EachSample))]
    public void The_warning_names_a_runner_up_that_can_be_given(int codePage, string names)
    {
        byte[] bytes = TableOf(names.Split(','), codePage);
        EncodingGuess guess = _scratch.Open(bytes).Encoding.Guess;
        string warning = Assert.Single(_scratch.Warnings);
        Assert.Contains($"read as {guess.Best.Name}.", warning);
        Encoding named = CodePages.Find(warning[(warning.LastIndexOf(' ') + 1)..^2]);
        Assert.Equal(guess.RunnerUp.CodePage, named.CodePage);
        Assert.NotEqual(guess.Best.Encoding.GetString(bytes), named.GetString(bytes));
    }

    [Fact]
    public void Every_code_page_can_be_given_by_the_name_in_the_warning() =>
        Assert.All(
            LegacyEncoding.All,
            each => Assert.Equal(each.CodePage, CodePages.Find(each.Encoding.WebName).CodePage)
        );

    [Fact]
    public void Western_names_and_signs_stay_western() =>
        Gen.Select(Property.OneOf(WesternOddities).Array[1, 6], Gen.Bool)
            .Holds(
                400,
                sample =>
                {
                    var names = sample.Item1.Select(name => sample.Item2 ? Capitals(name) : name);
                    Assert.Equal(CodePages.Western, Detect(TableOf(names, CodePages.Western)));
                }
            );

    [Theory]
    [InlineData("†")]
    [InlineData("³")]
    [InlineData("’s")]
    [InlineData("\u00A0")]
    public void One_sign_on_many_words_is_no_evidence(string sign)
    {
        string[] words = "Total Mean Smith Jones Income Tax Rate Paris Rome Other Net Gross Men Women Area".Split(' ');
        Assert.Equal(CodePages.Western, Detect(TableOf(words.Select(word => word + sign), CodePages.Western)));
    }

    [Theory]
    [InlineData(1250, "Wrocław")]
    [InlineData(1251, "м,ж")]
    [InlineData(850, "Muñoz,José")]
    public void Thin_evidence_keeps_Windows_1252(int codePage, string names) =>
        Assert.Equal(CodePages.Western, Detect(TableOf(names.Split(','), codePage)));

    [Fact]
    public void Text_that_fits_no_code_page_stays_western_and_is_called_doubtful()
    {
        string[] garbled = ["äóîPresident", "Sheriffå±on", "Iå\u0090m", "wayä\u0081óªs"];
        EncodingGuess guess = _scratch.Open(TableOf(garbled, CodePages.Latin1)).Encoding.Guess;
        Assert.True(guess is { Best.IsWestern: true, IsDoubtful: true });
        Assert.Contains("does not fit", Assert.Single(_scratch.Warnings));
    }

    [Fact]
    public void A_telling_letter_counts_however_many_words_come_before_it()
    {
        string[] stems = "Nov Hor Dol Ves Mal Pokor Kral Sed Ben Hol Kop Mar Jan Vit Pol Rad Sob Tom".Split(' ');
        string[] endings = "á ý ák ová ský ská ík íková áková ného ných ického ická ický ovský ovská".Split(' ');
        string[] names = [.. stems.SelectMany(stem => endings.Select(ending => stem + ending)), "Dvořák", "Němcová"];
        Assert.Equal(1250, Detect(TableOf(names, 1250)));
    }

    [Fact]
    public void Words_that_are_largely_valid_UTF8_by_chance_are_still_recognised() =>
        Assert.Equal(866, Detect(TableOf(["трава", "работа", "сама", "рана", "слово"], 866)));

    [Theory]
    [InlineData("Москва,Самара", "thé")]
    [InlineData("東京都,café", "£5,thé,Zoë")]
    public void Stray_bytes_do_not_turn_UTF8_into_a_code_page(string valid, string stray) =>
        Assert.Equal(
            CodePages.Utf8,
            Detect([.. TableOf(valid.Split(','), CodePages.Utf8), .. TableOf(stray.Split(','), CodePages.Western)])
        );

    [Fact]
    public void Letters_after_an_ASCII_MiB_are_stray_bytes_that_a_repair_keeps()
    {
        byte[] bytes = TableOf([.. Enumerable.Repeat(new string('x', 1000), 1100), "Саратов"], 866);
        Assert.Equal(bytes, Repaired(bytes));
        Assert.Contains(_scratch.Warnings, warning => warning.Contains("line 1102") && warning.Contains("-Encoding"));
    }

    [Fact]
    public void The_guess_is_the_same_in_Turkish()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new("tr-TR");
            Assert.Equal(CodePages.Western, Detect(TableOf(["SIGRÍÐUR", "ÍSAFJÖRÐUR", "INGÞÓR"], CodePages.Western)));
            Assert.Equal(1254, Detect(TableOf(["İZMİR", "IŞIK", "DOĞAN", "ESKİŞEHİR"], 1254)));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_repair_trims_padding_and_keeps_every_letter_under_a_right_or_a_wrong_guess() =>
        Gen.Select(Property.OneOf(Samples), Gen.Int[0, 4], Gen.Int[1, 3], Property.OneOf(';', '|'))
            .Holds(
                150,
                each =>
                {
                    ((int codePage, string all), int skipped, int count, char delimiter) = each;
                    string[] names = [.. all.Split(',').Skip(skipped).Take(count)];
                    Assert.Equal(
                        TableOf(names, codePage, delimiter),
                        Repaired(TableOf(names.Select(name => $" {name} "), codePage, delimiter))
                    );
                }
            );

    [Theory]
    [InlineData(850, "Beltrán")]
    [InlineData(850, "Juárez,Muñoz")]
    [InlineData(850, "Alcalá de Henares")]
    [InlineData(936, "经")]
    [InlineData(866, "да")]
    [InlineData(932, "あ")]
    [InlineData(10000, "Françoise")]
    [InlineData(10000, "Müller,Köln,Jürgen,Schäfer,Bad\u00A0Ems")]
    public void A_gremlin_that_could_be_a_letter_is_left_with_a_warning(int codePage, string names)
    {
        byte[] bytes = TableOf(names.Split(','), codePage);
        Assert.Equal(bytes, Repaired(bytes));
        Assert.Single(_scratch.Warnings, warning => warning.Contains("left alone"));
    }

    [Theory]
    [InlineData(1252, "New\u00A0York,10\u00A0kg")]
    [InlineData(1250, "Łukasz,Białystok,Dąbrowski,Nowy\u00A0Sącz")]
    [InlineData(1251, "Иванов,Казань,Нижний\u00A0Новгород")]
    public void A_no_break_space_beyond_doubt_is_cleaned(int codePage, string names) =>
        Assert.Equal(
            TableOf(names.Replace('\u00A0', ' ').Split(','), codePage),
            Repaired(TableOf(names.Split(','), codePage))
        );

    [Fact]
    public void Second_bytes_that_look_like_a_pipe_or_a_backslash_stay_in_their_letters()
    {
        string[] names = ["ポンプ", "ソニー", "表参道", "鋼材", "東京都"];
        byte[] bytes = TableOf(names, 932, '|');
        Assert.Equal(names, _scratch.Open(bytes).Records().Select(record => record[1]));
        Assert.Equal(bytes, Repaired(bytes));
    }

    [Fact]
    public void Stray_bytes_in_any_code_page_survive_a_rewrite() =>
        Gen.Select(Property.OneOf(Samples), Gen.Byte.Array[1, 6])
            .HoldsUnlessRefused(
                120,
                0.9,
                each =>
                    RewriterTarget.Try(
                        [
                            .. TableOf(each.Item1.Names.Split(','), each.Item1.CodePage),
                            .. "9; "u8,
                            .. each.Item2,
                            .. ";1\n"u8,
                        ],
                        new()
                    )
            );

    [Fact]
    public void The_audit_names_the_guess_and_the_runner_up()
    {
        FileTable table = _scratch.Open(TableOf(Samples[0].Names.Split(','), 1250));
        string message = Assert.Single(new TableAudit(table, new AuditOptions([AuditCheck.Encoding])).Findings).Message;
        Assert.Contains("read as Windows-1250", message);
        Assert.Contains($"-Encoding {table.Encoding.Guess.RunnerUp.Encoding.WebName}", message);
    }

    // The capital of µ is Greek.
    private static string Capitals(string name) => name.ToUpperInvariant().Replace('\u039C', 'µ');

    private static int Detect(byte[] bytes) => EncodingDetector.Detect(bytes, null).Encoding.CodePage;

    private static byte[] TableOf(IEnumerable<string> names, int codePage, char delimiter = ';') =>
        Scratch.Bytes(
            $"id;name;stock\n{string.Concat(names.Select((name, i) => $"{i};{name};7\n"))}".Replace(';', delimiter),
            codePage
        );

    private byte[] Repaired(byte[] bytes)
    {
        FileTable table = _scratch.Open(bytes);
        string path = _scratch.PathOf("out.csv");
        File.Delete(path);
        var fix = new CleaningFix(table, Cleaning.Of(Enum.GetValues<SafeFix>()[..4], table));
        new TableSaver(fix, new SaveTarget(path, false)).Save();
        return File.ReadAllBytes(path);
    }
}
