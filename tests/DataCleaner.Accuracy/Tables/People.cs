namespace DataCleaner.Accuracy.Tables;

/// <summary>Names, among them rare ones that are a letter away from common ones.</summary>
internal static class People
{
    public static readonly string[] FirstNames = Lists.Items(
        """
        James; Mary; John; Maria; David; Sarah; Michael; Linda; José; Karen; Daniel; Laura; Robert; Emily; Brian; Anna
        Thomas; Susan; Mark; Jessica; Steven; Nancy; Kevin; Michelle; Eric; Rachel; Carlos; Amy; Paul; Helen; Peter; Julia
        Wei; Priya; Ahmed; Fatima; Luis; Grace; Samuel; Olivia; Andrew; Hannah; George; Teresa; Frank; Diane; Henry; Alice
        Renée; André; Zoë; Omar; Yuki; Minh; Aisha; Ravi; Ingrid; Dmitri; Chloé; Kwame; Siobhan; Mateo; Noor; Tariq
        Jon; Sara; Marc; Erik; Bryan; Karin; Mario; Marie; Stephen; Danielle; Lynda; Lara; Ana; Tomas; Michele; Joan; Marty
        """
    );

    public static readonly string[] LastNames = Lists.Items(
        """
        Smith; Johnson; Williams; Brown; Jones; García; Miller; Davis; Martinez; Wilson; Anderson; Taylor; Thomas; Moore
        Jackson; Martin; Lee; Thompson; White; Harris; Clark; Lewis; Robinson; Walker; Young; Allen; King; Wright; Scott
        Nguyen; Hill; Green; Adams; Nelson; Baker; Hall; Rivera; Campbell; Mitchell; Carter; Patel; Kim; Chen; Muñoz
        O'Brien; McDonald; Müller; Peña; Cohen; Singh; Murphy; Cooper; Reed; Bailey; Bell; Kelly; Howard; Ward; Cox
        Richardson; Wood; Watson; Brooks; Bennett; Gray; Hughes; Price; Sanders; Myers; Long; Ross; Foster; Kowalski
        Okafor; Yamamoto; Haddad; Lindqvist; Petrov; Rossi; Dubois; van der Berg; De la Cruz; Lloyd-Jones; St. John; Ng
        Smyth; Johnston; Browne; Millar; Davies; Willson; Andersen; Thomson; Clarke; Greene; MacDonald; Kelley; Null; Nan
        """
    );
}
