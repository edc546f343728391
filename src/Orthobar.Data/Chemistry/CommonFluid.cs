namespace Orthobar.Data.Chemistry;

/// <summary>A fluid that is known by its names alone.</summary>
/// <param name="Formula">Its formula.</param>
/// <param name="InChIKey">Null where it has none of its own, as the spin forms of hydrogen have not.</param>
/// <param name="Names">The usual one first.</param>
internal sealed record CommonFluid(string Formula, string? InChIKey, IReadOnlyList<string> Names)
{
    private const string Table = """
        H2          |UFHFLCQGNIYNRP-UHFFFAOYSA-N|hydrogen|normal hydrogen|n-H2|R702
        H2          |                           |parahydrogen|p-H2|para-H2
        H2          |                           |orthohydrogen|o-H2
        D2          |                           |deuterium|n-D2
        HD          |                           |hydrogen deuteride
        He          |SWQJXJOGLNCZEY-UHFFFAOYSA-N|helium|helium-4|R704
        Ne          |GKAOGPIIYCISHV-UHFFFAOYSA-N|neon
        Ar          |XKRFYHLGVUSROY-UHFFFAOYSA-N|argon|R740
        Kr          |DNNSSWSSYDEUBZ-UHFFFAOYSA-N|krypton
        Xe          |FHNFHKCVQCLJFQ-UHFFFAOYSA-N|xenon
        N2          |IJGRMHOSHXDMSA-UHFFFAOYSA-N|nitrogen|R728
        O2          |MYMOFIZGZYHOMD-UHFFFAOYSA-N|oxygen|R732
        F2          |PXGOKWXKJXAPGV-UHFFFAOYSA-N|fluorine
        Cl2         |KZBUYRJDOAKODT-UHFFFAOYSA-N|chlorine
        CO          |UGFAIRIUMAVXCW-UHFFFAOYSA-N|carbon monoxide
        CO2         |CURLTUGMZLYLDI-UHFFFAOYSA-N|carbon dioxide|R744|sCO2
        N2O         |GQPLMRYTRLFLPF-UHFFFAOYSA-N|nitrous oxide
        SO2         |RAHZWNYVWXNFOC-UHFFFAOYSA-N|sulfur dioxide
        H2S         |RWSOTUBLDIXVET-UHFFFAOYSA-N|hydrogen sulfide
        HCl         |VEXZGXHMUGYJMC-UHFFFAOYSA-N|hydrogen chloride
        H2O         |XLYOFNOQVPJJNP-UHFFFAOYSA-N|water|R718
        D2O         |XLYOFNOQVPJJNP-ZSJDYOACSA-N|heavy water|deuterium oxide
        NH3         |QGZKDVFQNNGYKY-UHFFFAOYSA-N|ammonia|R717
        SF6         |SFZCNBIFKDRMGX-UHFFFAOYSA-N|sulfur hexafluoride
        Na          |                           |sodium
        K           |                           |potassium
        Hg          |                           |mercury
        CH4         |VNWKTOKETHGBQD-UHFFFAOYSA-N|methane|R50
        C2H6        |OTMSDBZUPAUEDD-UHFFFAOYSA-N|ethane|R170
        C3H8        |ATUOYWHBWRKTHZ-UHFFFAOYSA-N|propane|R290
        C4H10       |IJDNQMDRQITEOD-UHFFFAOYSA-N|butane|R600
        C4H10       |NNPPMTNAJDCUHE-UHFFFAOYSA-N|isobutane|2-methylpropane|R600a
        C5H12       |OFBQJSOFQDEBGM-UHFFFAOYSA-N|pentane
        C5H12       |QWTDNUCVQCZILF-UHFFFAOYSA-N|isopentane|2-methylbutane
        C5H12       |CRSOQBOWXPBRES-UHFFFAOYSA-N|neopentane|2,2-dimethylpropane
        C6H14       |VLKZOEOYAKHREP-UHFFFAOYSA-N|hexane
        C7H16       |IMNFDUFMRHMDMM-UHFFFAOYSA-N|heptane
        C8H18       |TVMXDCGIABBOFY-UHFFFAOYSA-N|octane
        C9H20       |BKIMMITUMNQMOS-UHFFFAOYSA-N|nonane
        C10H22      |DIOQZVSQGTUSAI-UHFFFAOYSA-N|decane
        C12H26      |SNRUBQQJIBEYMU-UHFFFAOYSA-N|dodecane
        C2H4        |VGGSQFUCUMXWEO-UHFFFAOYSA-N|ethylene|ethene|R1150
        C3H6        |QQONPFPTGQHPMA-UHFFFAOYSA-N|propylene|propene|R1270
        C5H10       |RGSFGYAAUTVSQA-UHFFFAOYSA-N|cyclopentane
        C6H12       |XDTMQSROBMDMFD-UHFFFAOYSA-N|cyclohexane
        C6H6        |UHOVQNZJYSORNB-UHFFFAOYSA-N|benzene
        C7H8        |YXFVVABEGXRONW-UHFFFAOYSA-N|toluene|methylbenzene
        CH4O        |OKKJLVBELUTLKV-UHFFFAOYSA-N|methanol|methyl alcohol
        C2H6O       |LFQSCWFLJHTTHZ-UHFFFAOYSA-N|ethanol|ethyl alcohol
        C2H6O       |LCGLNKUTAGEVQW-UHFFFAOYSA-N|dimethyl ether|methoxymethane|DME|RE170
        C3H6O       |CSCPPACGZOOCGX-UHFFFAOYSA-N|acetone|propanone|2-propanone|propan-2-one
        CHClF2      |VOPWNXZWBYDODV-UHFFFAOYSA-N|chlorodifluoromethane|R22
        CHF3        |XPDWGBQVDMORPB-UHFFFAOYSA-N|trifluoromethane|R23
        CH2F2       |RWRIWBAIICGTTQ-UHFFFAOYSA-N|difluoromethane|R32
        CF4         |TXEYQDLBPFQVAA-UHFFFAOYSA-N|tetrafluoromethane|R14
        C2HCl2F3    |OHMHBGPWCHTMQE-UHFFFAOYSA-N|2,2-dichloro-1,1,1-trifluoroethane|R123
        C2HF5       |GTLACDSXYULKMZ-UHFFFAOYSA-N|pentafluoroethane|R125
        C2H2F4      |LVGUZGTVOIAKKC-UHFFFAOYSA-N|1,1,1,2-tetrafluoroethane|R134a
        C2H3F3      |UJPMYEOUBPIPHQ-UHFFFAOYSA-N|1,1,1-trifluoroethane|R143a
        C2H4F2      |NPNPZTNLOVBDOC-UHFFFAOYSA-N|1,1-difluoroethane|R152a
        C3HF7       |YFMFNYKEUDLDTL-UHFFFAOYSA-N|1,1,1,2,3,3,3-heptafluoropropane|R227ea
        C3H3F5      |MSSNHSVIGIHOJA-UHFFFAOYSA-N|1,1,1,3,3-pentafluoropropane|R245fa
        C3H2F4      |FXRLMCRCYDHQFW-UHFFFAOYSA-N|2,3,3,3-tetrafluoropropene|2,3,3,3-tetrafluoroprop-1-ene|R1234yf
        C3H2F4      |CDOOAUSHHFGWSA-OWOJBTEDSA-N|trans-1,3,3,3-tetrafluoropropene|R1234ze(E)
        D2          |                           |orthodeuterium|o-D2
        D2          |                           |paradeuterium|p-D2
        COS         |JJWKPURADFRFRB-UHFFFAOYSA-N|carbonyl sulfide
        C11H24      |RSJKGSCJYJTIGS-UHFFFAOYSA-N|undecane
        C6H14       |AFABGHUZZDYHJO-UHFFFAOYSA-N|isohexane|2-methylpentane
        C3H6        |LVZWSLJZHVFIQJ-UHFFFAOYSA-N|cyclopropane
        C3H4        |MWWATHDPGQKSAR-UHFFFAOYSA-N|propyne
        C4H8        |VXNZUUAINFGPBY-UHFFFAOYSA-N|1-butene|but-1-ene
        C4H8        |IAQRGUVFOMOMEM-ARJAWSKDSA-N|cis-2-butene|(Z)-2-butene|(Z)-but-2-ene
        C8H10       |YNQLUTRBYVCPMQ-UHFFFAOYSA-N|ethylbenzene
        C8H10       |CTQNGGLPUBDAKN-UHFFFAOYSA-N|o-xylene|1,2-dimethylbenzene
        C8H10       |IVSZLXZYQVIEFR-UHFFFAOYSA-N|m-xylene|1,3-dimethylbenzene
        C8H10       |URLKBWYHVLBVBO-UHFFFAOYSA-N|p-xylene|1,4-dimethylbenzene
        C4H8O       |WYURNTSHIVDZCO-UHFFFAOYSA-N|tetrahydrofuran|THF
        C2H4O       |IAYPIBMASNFSPL-UHFFFAOYSA-N|ethylene oxide|oxirane
        CCl3F       |CYRMSUTZVYGINF-UHFFFAOYSA-N|trichlorofluoromethane|R11
        CCl2F2      |PXBRQCKWGAHEHS-UHFFFAOYSA-N|dichlorodifluoromethane|R12
        CH3F        |NBVXSUQYWXRMNV-UHFFFAOYSA-N|fluoromethane|R41
        C2F6        |WMIYKQLTONQJES-UHFFFAOYSA-N|hexafluoroethane|R116
        C3F8        |QYSGYZVSCZSLHT-UHFFFAOYSA-N|octafluoropropane|R218
        C4F8        |BCCOBQSFUDVTJQ-UHFFFAOYSA-N|octafluorocyclobutane|RC318
        C3H2F6      |FYIRUPZTYPILDH-UHFFFAOYSA-N|1,1,1,2,3,3-hexafluoropropane|R236ea
        C3H2F6      |NSGXIBWMJZWTPY-UHFFFAOYSA-N|1,1,1,3,3,3-hexafluoropropane|R236fa
        C3H3F3      |FDMFUZHCIRHGRG-UHFFFAOYSA-N|3,3,3-trifluoropropene|R1243zf
        C3H2F4      |CDOOAUSHHFGWSA-UPHRSURJSA-N|cis-1,3,3,3-tetrafluoropropene|R1234ze(Z)
        C3H2ClF3    |LDTMPQQAWUMPKS-OWOJBTEDSA-N|trans-1-chloro-3,3,3-trifluoropropene|R1233zd(E)
        C8H24O4Si4  |HMMGMWAXVFQUOA-UHFFFAOYSA-N|octamethylcyclotetrasiloxane|D4
        C10H30O5Si5 |XMSXQFUHVRWGNA-UHFFFAOYSA-N|decamethylcyclopentasiloxane|D5
        C12H36O6Si6 |IUMSDRXLFWAGNT-UHFFFAOYSA-N|dodecamethylcyclohexasiloxane|D6
        """;

    public static IReadOnlyList<CommonFluid> All { get; } =
    [
        .. from line in Table.Split('\n')
           let cells = line.Split('|', StringSplitOptions.TrimEntries)
           select new CommonFluid(cells[0], cells[1] == "" ? null : cells[1], cells[2..]),
    ];
}
