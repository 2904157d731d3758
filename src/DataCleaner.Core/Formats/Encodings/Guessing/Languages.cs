namespace DataCleaner.Formats.Encodings.Guessing;

/// <summary>
/// What is known of each language; <see cref="Alphabet"/> explains the notation. The frequencies were counted in
/// translated software messages and the names of regions.
/// </summary>
internal static class Languages
{
    private const string ThaiConsonants = "กขฃคฅฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรลวศษสหฬอฮ";

    public static readonly Alphabet English = new("e aitsnrol cdpumg hbfykv wx zj q - é", rarity: -2);

    public static readonly Alphabet French = new(
        "e raintsol ucémdp ghvfb yq xèôz kjç w îêïâûœëüàÿù",
        "C(è)C C(ê)C (ç)aou C(âîôû)C V(ëï) _l(à)_ (œ)ui o(ù)_"
    );

    public static readonly Alphabet German = new("enr satil hgbuodcm kfpzw vü äöy x jß qé", "V(ß) C_(äöü)Cu");

    public static readonly Alphabet Spanish = new("ae ironcsltd ump bgv fhózá jyqíxé kñ úw ü", "V(ñ)V g(ü)eií (áúé)C_");

    public static readonly Alphabet Portuguese = new(
        "aoer isntd clmpu gbv fáãhç ízxójé qú õêôk yâwà",
        "Ci(ã)oe Ci(õ)e Vnrl(ç)aouãõ (âêô)C_ _(à)_s"
    );

    public static readonly Alphabet Italian = new(
        "aie orntslc mpudg vzb fh - kq yàwxj ìéùòè",
        "tdrl(à)_ C(èé)_ C(ìù)_ Ci(ò)_"
    );

    public static readonly Alphabet Dutch = new("ea nirtosl dgukpmcb hvj fwz yë x q ïéöáóüè", "V(ëïöü)", rarity: 1);

    public static readonly Alphabet Swedish = new("nes alrti äodgkm pvbuöf chyj å x - wzqéü", "C_(åäö)C_");

    public static readonly Alphabet Danish = new(
        "e rntsiald okgmfup vb æhøyjc å - wéx zqü",
        "C_(æøå)C_e C_(æ)C",
        rarity: 1
    );

    public static readonly Alphabet Norwegian = new(
        "e rtnsialk ogdmpu fvb jyhø åæ c - wxzéqòóô",
        "C_(øå)C_y C_(æ)C",
        rarity: 1
    );

    public static readonly Alphabet Finnish = new("ai tseonklu mäprjhv y d ö gåb fc xwšzq", rarity: 1);

    public static readonly Alphabet Catalan = new(
        "aei rtsncl odupmb g fvàúx óhèqzí jòkyç wïé ü",
        "Ci(à)C_ Ci(èò)C_ Vnrl(ç)aou_ V(ïü)",
        rarity: 1
    );

    public static readonly Alphabet Icelandic = new(
        "ra nsietlu gkðpf dhmvbjyíoá æóöú þýé - x cwzq",
        "Vrgf(ð) _nrlgsk(þ)Vrv C_(áéíóúýæö)C_",
        rarity: 1
    );

    public static readonly Alphabet Faroese = new(
        "ai nrstkle guomdv bðjfyh íøóáp ýæ ú - qwczx",
        "Vr(ð) C_(áíóúýæø)C_",
        rarity: 4
    );

    public static readonly Alphabet Irish = new("aih ntcreol smdbá gípu éfóú v - k ywxjzq", rarity: 2);

    public static readonly Alphabet Gaelic = new("ahi encdr stlogmu bpf àòì ùè - - kwyxvjzq", "(àèìòù)Ci", rarity: 4);

    public static readonly Alphabet Welsh = new("ai denrloy wgthsfcu mbp - - kv z jôâïxqëîáêû", "C(âêîôû)C", rarity: 4);

    public static readonly Alphabet Breton = new(
        "ea nroit dlsuhzkg mvbñùpc fwj y - êéüxq",
        "V(ñ) o(ù)_",
        rarity: 4
    );

    public static readonly Alphabet Afrikaans = new(
        "e airnsolkt dgupbvm - fwyëh j cê z ïxéqáîôû",
        "V(ëï) C(êôûî)C_",
        rarity: 3
    );

    public static readonly Alphabet Albanian = new("i eratsnëo muklhpjd gvzbf - cyq çx - w", "C(ë)C_", rarity: 3);

    public static readonly Alphabet Estonian = new(
        "aie stlurn mkdvoäp jhgõ übš f öž - cwyxzq",
        "C_(õ)Ciuea",
        rarity: 2
    );

    public static readonly Alphabet Polish = new(
        "oi eaksnr zwplcmdyut jbął ghśę ófńćż - - źvxq",
        "Ci(ąę)C_ V(ń)C_ Vś(ć)_wm V_(ś)C_ Ci(ó)C"
    );

    public static readonly Alphabet Czech = new(
        "- onaervtk slipudmíchá zjbýyřěéč žš gfů ňúx - ďwóťq",
        "bdmnptv(ě)C_ C(ůý)C_ (ř)V_ V(ň) C(áé)C_"
    );

    public static readonly Alphabet Slovak = new(
        "- oaneirvt skpdlumácz hyýjébíč úťšž ľfg x óňôä wďĺqŕ",
        "C(ý)C_ C(ôĺŕ)C V(ň)",
        rarity: 1
    );

    public static readonly Alphabet Hungarian = new("e satrlonkz áémgib dvyhpjcóf uíőö ú üű x wq", "C_(őűáéíóöúü)C_i");

    public static readonly Alphabet Romanian = new(
        "iae rtnlouc sădm pbşgţv fhz îj âx k wyq",
        "C(ă)C_iu _(î)nm C(â)Ci (ţ)V"
    );

    public static readonly Alphabet Croatian = new("ai noerksjp utvlmd žzčgb cš hf ćđ - xywq", "V(ć)V_ Vnr_(đ)V");

    public static readonly Alphabet Slovene = new("ae ionr klvjtspdm zucbčgš hž - f - yxwqć", rarity: 1);

    public static readonly Alphabet Turkish = new(
        "a iernlkı mstdyuo bşzügc ğhçpv öf - - âjxwqîû",
        "C_(ı)C_ V(ğ) C_(öü)C_"
    );

    public static readonly Alphabet Lithuanian = new(
        "ias tnroke ulmp dvėšgjy bųž čzącįf ūh ę wxq",
        "C(ė)C_ Ci(ąęų)_s Ci_(ū)C (č)Vk _(į)"
    );

    public static readonly Alphabet Latvian = new("as inetodv rulkāmp jēgīzb šc ļņfū ķž hģč wyxq", "C_(āēīū)C_ (ķģ)Vs");

    public static readonly Alphabet Russian = new("а оеинрст клвмпдуя йбгыьз чхюжшфц эщ ё - ъ", "Vь_(й) C(ыь) C(ъ)V");

    public static readonly Alphabet Ukrainian = new(
        "а норіетск ивлумдп ьбгйяз хчшцжюф єї - щ ґ",
        "V_(й) C(ь) V_(ї)",
        rarity: 1
    );

    public static readonly Alphabet Belarusian = new(
        "а нрікс леытдумвяопэ гбцзьўч хйшж фюё",
        "V_(йў) C(ыь)",
        rarity: 3
    );

    public static readonly Alphabet Bulgarian = new(
        "аи енортс клвпдм буязгъ чцжй фхщш ю - ь",
        "V_(й) C_(ъ)C",
        rarity: 1
    );

    public static readonly Alphabet Serbian = new("а иеонрт скувлмпдј бгз чшцњхф љжћ ђ џ", rarity: 2);

    public static readonly Alphabet Macedonian = new("аи еорнтк слвпудмб јгз чцњфш жх - џ ќѓѕљ", rarity: 3);

    public static readonly Alphabet Greek = new("α οτιενρκσμ ηπςλίυδ άγέόήβω ύθχφώ ζξ ϊ ψ ϋΐ", "V(ς)_");

    public static readonly Alphabet Hebrew = new(
        "יו הרלאמתנ בקספדשטג חןםעכ צז - ךף ץ \u05B0\u05B4\u05B5\u05B6\u05B7\u05B8\u05B9\u05BC\u05C1",
        "(ךםןףץ)_ (כמנצ)C"
    );

    public static readonly Alphabet Arabic = new(
        "الي مورتنة بسدج كفهقعحأط زغصشخإ ضثئ ءذىظ ؤآ \u0640\u064B\u064E\u064F\u0650\u0651\u0652",
        "(ةى)_"
    );

    public static readonly Alphabet Persian = new("اي رونمتده سلبکج شگزپف قعخحآ صطچئغ ذضژ ظث أءؤك", rarity: 1);

    public static readonly Alphabet Urdu = new("اي رنومل ہکبتدسے شجھگپعحں فقزچخٹآئص ڈڑطضغظذث ءژؤ", rarity: 3);

    public static readonly Alphabet Thai = new(
        "- ารอนเ กม่ัลีตดงสิ้์บ วยแคทไปซโะูหจขชพ ืุฟำณใ ธถฐ็ ฮผึภ ญศ ฉษๆฝฏ๊ฑฎฬฤฌฒฆ๋ฅฦํๅฃฯ",
        $"{ThaiConsonants}(\u0E31\u0E34\u0E35\u0E36\u0E37\u0E38\u0E39\u0E47) "
            + $"(เแโใไ){ThaiConsonants}"
    );

    /// <summary>As banks write Japanese names.</summary>
    public static readonly Alphabet HalfWidthKana = new(
        "ﾞ ｲｼｶｳﾀﾝ ﾄｺｷｸｻﾏｽﾗﾘｰｱｵﾔﾅﾐﾂ ﾊﾋﾌﾛﾙﾓｾﾁﾃﾉﾖｹｴﾕﾑﾜｮｯﾟ ﾆﾎﾚﾒｿﾈｭｬﾍ ｨｪｧｫﾇ･ - ｦｩ",
        "ｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾊﾋﾌﾍﾎｳ(ﾞ) ﾊﾋﾌﾍﾎ(ﾟ) ｷｼﾁﾆﾋﾐﾘﾞﾟ(ｬｭｮ)",
        rarity: 3
    );

    public static readonly EastAsianLanguage Japanese = new(
        932,
        "ーンスルトイラリアクのいんしうか田山川市県町村区島本中大藤井野木東京北南西子原小松高佐部崎岡宮石上長新",
        new CodeRange(0x829F, 0x8396, 9), // Kana
        new CodeRange(0x8140, 0x829A, 13), // Punctuation and full-width ASCII
        new CodeRange(0x889F, 0x9872, 12.5), // First level
        new CodeRange(0x989F, 0xEAA4, 17) // Second level
    );

    public static readonly EastAsianLanguage SimplifiedChinese = new(
        936,
        "省市县区州镇村路街东南西北中国山江河海湖京安阳新大小上公司有限王李张刘陈杨黄赵吴周徐孙马朱胡林郭何高罗郑"
            + "明华文平建德伟芳英丽军金子天长宁城广尔斯拉亚特克里尼阿利",
        new CodeRange(0xB0A1, 0xD7F9, 12.5) { LowestTrailByte = 0xA1 }, // First level
        new CodeRange(0xA1A1, 0xA3FE, 14) { LowestTrailByte = 0xA1 }, // Punctuation and full-width ASCII
        new CodeRange(0xD8A1, 0xF7FE, 16.5) { LowestTrailByte = 0xA1 } // Second level
    );

    public static readonly EastAsianLanguage TraditionalChinese = new(
        950,
        "市縣區鄉鎮村路街東南西北中國山江河海台臺安新大小上公司有限陳林黃張李王吳劉蔡楊許鄭謝洪郭周"
            + "明華文平建德志美雅玉金子天長高爾斯拉亞特克里尼阿利馬",
        new CodeRange(0xA440, 0xC67E, 13), // Frequent characters
        new CodeRange(0xA140, 0xA343, 15), // Punctuation and full-width ASCII
        new CodeRange(0xC940, 0xF9D5, 18) // Less frequent ones
    );

    public static readonly EastAsianLanguage Korean = new(
        949,
        "김이박최정강조윤장임한오서신권황안송전홍유고문양시도군구동읍면리로남북산주천성대원경광부수영민지현진준"
            + "우은희미호연재하국공화아스르라니바나트제마비드카인레가사기상선용",
        new CodeRange(0xB0A1, 0xC8FE, 11) { LowestTrailByte = 0xA1 }, // Everyday syllables
        new CodeRange(0xA1A1, 0xA3FE, 15) { LowestTrailByte = 0xA1 }, // Punctuation and full-width ASCII
        new CodeRange(0xCAA1, 0xFDFE, 18) { LowestTrailByte = 0xA1 } // Chinese characters
    );

    public static readonly Language[] Western =
    [
        English,
        French,
        German,
        Spanish,
        Portuguese,
        Italian,
        Dutch,
        Swedish,
        Danish,
        Norwegian,
        Finnish,
        Catalan,
        Icelandic,
        Faroese,
        Irish,
        Gaelic,
        Welsh,
        Breton,
        Afrikaans,
        Albanian,
    ];

    public static readonly Language[] Central =
    [
        Polish,
        Czech,
        Slovak,
        Hungarian,
        Romanian,
        Croatian,
        Slovene,
        Albanian,
    ];

    public static readonly Language[] Cyrillic = [Russian, Ukrainian, Belarusian, Bulgarian, Serbian, Macedonian];
}
