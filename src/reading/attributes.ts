// The registry: everything that a column can mean. The reader, the search, the library, the pane and the manual
// all take it from here. docs/architecture.md says how to add one.
import type { Words } from "./words/terms";

export type SiteSide = "supply" | "demand";
export const SIDES: readonly SiteSide[] = ["supply", "demand"];
export type TableKind = "lanes" | SiteSide | "limits";

/** How a cell is read. It also gives the default, which a blank stands for. */
const DEFAULTS = {
  /** Any number. A blank or a mark is no lane. */
  cost: Infinity,
  /** Any number. */
  signed: 0,
  /** 0 or more. */
  quantity: 0,
  /** 0 or more. A blank is no limit. */
  limit: Infinity,
} as const;

export type NumberType = keyof typeof DEFAULTS;

/** The model's arrays that have a number for each lane, besides the cost. */
export type LaneField = "capacity" | "minimum" | "fixedCost" | "minimumIfUsed" | "truckSize" | "truckCost";

export interface Attribute {
  /** Its heading in the pane and the manual. */
  readonly title: string;
  readonly meaning: string;
  readonly type: NumberType | "text";
  /** The words that speak of it. Together they are a term, which has the attribute's name. */
  readonly words?: Words;
  /**
   * The tables that it may stand in, and there the terms that head it: "minimum order" needs both terms.
   * One that ends in ? is vague, and counts only for want of a plainer heading.
   */
  readonly headings: Readonly<Partial<Record<TableKind, readonly string[]>>>;
  /** Terms that its heading may hold as well. With any other, the heading is not understood. */
  readonly qualifiers: string;
  /** Its field in the library. */
  readonly field?: string;
  /** Its field in the solver's model: an array by lane, or a member of a terminal, a hub or an opening. */
  readonly modelField?: "cost" | LaneField | "quantity" | "unitCost" | "penalty" | "throughput";
  /** For a signed quantity, the side that its positive values belong to. */
  readonly positive?: SiteSide;
  /** Whether a list of sites may give it by itself, in a range that has the attribute's name. */
  readonly standsApart?: boolean;
}

const OF_A_SITE = "from to name quantity measure total truck";

const REGISTRY = {
  from: {
    title: "From",
    meaning: "where a lane starts",
    type: "text",
    field: "from",
    headings: { lanes: ["from"], limits: ["from"] },
    qualifiers: "name plan detail",
    words: {
      en: "from source sources origin* plant plants factory factories supplier* mill mills",
      de: "von quelle* werk werke fabrik* lieferant*",
      fr: "de depuis usine* fournisseur*",
      es: "desde origen* planta* fabrica* fuente*",
      it: "da stabiliment* fabbric*",
      pt: "origem",
      nl: "van bron fabriek*",
      pl: "z dostawc*",
      sv: "fran fra",
      ru: "откуда из от поставщик* завод* источник* отправител* отправлени*",
      tr: "nereden kaynak* cikis tedarikci*",
      id: "dari asal sumber pabrik pemasok",
      zh: "从 起点 产地 工厂 发货地 供应地 供应商 来源 出发地 始发地",
      ja: "出発地 発地 工場 供給地 供給元 出荷元 発送元",
    },
  },
  to: {
    title: "To",
    meaning: "where a lane ends",
    type: "text",
    field: "to",
    headings: { lanes: ["to"], limits: ["to"] },
    qualifiers: "name plan detail",
    words: {
      en: "to destination* dest customer* store stores market markets client* retailer* shop shops",
      de: "nach ziel* kunde* filiale* senke* empfanger",
      fr: "vers magasin*",
      es: "hacia hasta destino* mercado* tienda*",
      it: "destinazion*",
      pt: "para",
      nl: "naar bestemming* klant*",
      pl: "do odbiorc*",
      sv: "till til",
      ru: "куда потребител* магазин* получател* клиент*",
      tr: "nereye hedef* varis musteri* magaza* pazar*",
      id: "ke tujuan toko pelanggan pasar",
      zh: "到 终点 销地 目的地 客户 收货地 需求地 门店",
      ja: "到着地 着地 需要地 顧客 店舗 納品先 配送先 出荷先",
    },
  },
  route: {
    title: "Lane",
    meaning: "both ends in one cell, as in Denver - Dallas",
    type: "text",
    headings: { lanes: ["route", "from to"] },
    qualifiers: "name",
    words: {
      en: "lane lanes route routes arc arcs link links edge",
      de: "strecke* relation",
      fr: "trajet* liaison*",
      es: "ruta rutas arco",
      it: "tratta",
      pt: "rota",
      pl: "trasa",
      ru: "маршрут*",
      tr: "guzergah*",
      id: "rute jalur",
      zh: "线路 路线",
      ja: "ルート 経路 区間",
    },
  },
  name: {
    title: "Site",
    meaning: "the site's name",
    type: "text",
    field: "name",
    headings: { supply: ["name", "from"], demand: ["name", "to"] },
    qualifiers: "detail",
    words: {
      en: "name names site sites node nodes location* city town depot depots warehouse* hub hubs dc dcs centre center facility",
      de: "standort* lager ort knoten",
      fr: "nom entrepot* ville",
      es: "nombre almacen* ciudad nodo*",
      ru: "название склад склады узел город",
      tr: "depo sehir",
      id: "nama gudang kota lokasi",
      zh: "名称 仓库 节点 地点",
      ja: "倉庫 拠点 名",
    },
  },
  cost: {
    title: "Cost",
    meaning: "the cost, or the profit, of one unit on the lane",
    type: "cost",
    field: "cost",
    modelField: "cost",
    headings: { lanes: ["cost", "profit", "distance?", "time?"] },
    qualifiers: "from to route plan measure money group truck",
    words: {
      en: "cost costs rate rates price prices freight tariff* charge charges fee fees",
      de: "kosten transportkosten stuckkosten frachtkosten produktionskosten preis*",
      fr: "cout couts prix tarif*",
      es: "costo costos coste costes precio* flete",
      it: "costi prezzo",
      pt: "custo custos preco frete",
      nl: "prijs",
      pl: "koszt*",
      sv: "kostnad* omkostning* pris",
      ru: "стоимост* себестоимост* затрат* тариф* цена цены издержки",
      tr: "maliyet* fiyat* ucret*",
      id: "biaya ongkos harga",
      zh: "成本 运价 运费 费用 单价 价格",
      ja: "コスト 費用 運賃 単価 費",
    },
  },
  capacity: {
    title: "Capacity",
    meaning: "the most that the lane can carry",
    type: "limit",
    field: "capacity",
    modelField: "capacity",
    headings: { lanes: ["capacity", "maximum"] },
    qualifiers: "route plan quantity measure group",
    words: {
      en: "capacity capacities cap",
      de: "kapazitat*",
      fr: "capacite*",
      es: "capacidad*",
      it: "capacita",
      nl: "capaciteit",
      pl: "przepustowosc",
      sv: "kapacitet",
      ru: "мощност* пропускная способность вместимость емкость",
      tr: "kapasite*",
      id: "kapasitas",
      zh: "容量 产能 运力 能力",
      ja: "キャパシティ",
    },
  },
  supply: {
    title: "Supply",
    meaning: "what the source can ship",
    type: "quantity",
    field: "quantity",
    modelField: "quantity",
    headings: {
      supply: ["supply", "capacity", "quantity?", "measure?", "maximum?", "minimum supply?"],
      lanes: ["supply", "from capacity"],
    },
    qualifiers: `${OF_A_SITE} maximum capacity time`,
    words: {
      en: "supply supplies availab* hand inventory stock stocks output production",
      de: "angebot* vorrat bestand lagerbestand verfugbar* produktion",
      fr: "offre offres disponib*",
      es: "oferta* suministro* produccion",
      it: "offerta produzione",
      nl: "aanbod voorraad",
      pl: "podaz",
      sv: "utbud udbud tilbud",
      ru: "запас* предложени* наличи* производств*",
      tr: "arz* stok* uretim*",
      id: "pasokan penawaran persediaan suplai produksi",
      zh: "供应 供给 产量 库存 生产",
      ja: "供給 在庫 生産",
    },
  },
  demand: {
    title: "Demand",
    meaning: "what the destination needs",
    type: "quantity",
    field: "quantity",
    modelField: "quantity",
    headings: {
      demand: ["demand", "order", "quantity?", "measure?", "maximum?", "capacity?", "minimum demand?"],
      lanes: ["demand", "order"],
    },
    qualifiers: `${OF_A_SITE} maximum time`,
    words: {
      en: "demand* requirement* required need needs needed request*",
      de: "nachfrage* bedarf*",
      fr: "besoin*",
      es: "necesidad* requerimiento*",
      it: "domanda richiesta fabbisogno",
      pt: "procura necessidade*",
      nl: "vraag behoefte",
      pl: "popyt zapotrzebowanie",
      sv: "efterfragan eftersporgsel behov",
      ru: "спрос* потребност* потреблени*",
      tr: "talep* talebi ihtiyac*",
      id: "permintaan kebutuhan",
      zh: "需求 销量 需要",
      ja: "需要 必要",
    },
  },
  netSupply: {
    title: "Net supply",
    meaning: "a supply if above 0, a demand if below",
    type: "signed",
    modelField: "quantity",
    positive: "supply",
    headings: { supply: ["netSupply", "supply demand"], demand: ["netSupply", "supply demand"] },
    qualifiers: `${OF_A_SITE} supply demand plan outcome`,
    words: {
      en: "net balance",
      de: "netto* saldo",
      fr: "nette",
      es: "neta neto",
      ru: "баланс чист*",
      id: "bersih",
      zh: "净",
      ja: "純 正味",
    },
  },
  netDemand: {
    title: "Net demand",
    meaning: "a demand if above 0, a supply if below",
    type: "signed",
    modelField: "quantity",
    positive: "demand",
    headings: { supply: ["netSupply demand"], demand: ["netSupply demand"] },
    qualifiers: OF_A_SITE,
  },
  minimum: {
    title: "Minimum",
    meaning: "the least that the lane must carry, or the site must ship or receive",
    type: "quantity",
    field: "minimum",
    modelField: "minimum",
    headings: {
      lanes: ["minimum"],
      supply: ["minimum", "minimum supply"],
      demand: ["minimum", "minimum demand"],
      limits: ["minimum", "commitment", "minimum share", "commitment share"],
    },
    qualifiers: "route plan quantity measure group",
    words: {
      en: "min minimum minimums lower",
      de: "mindest* untergrenze minimal*",
      es: "minimo minima",
      ru: "мин минимум минимальн*",
      tr: "asgari az",
      zh: "最小 最低 下限",
    },
  },
  unitCost: {
    title: "Unit cost",
    meaning: "charged for each unit that the source ships",
    type: "signed",
    field: "unitCost",
    modelField: "unitCost",
    standsApart: true,
    headings: { supply: ["cost measure", "cost supply", "cost throughput", "cost"] },
    qualifiers: "from name money",
  },
  penalty: {
    title: "Penalty",
    meaning: "charged for each unit of demand that goes unmet",
    type: "signed",
    field: "penalty",
    modelField: "penalty",
    headings: { demand: ["penalty"] },
    qualifiers: "cost demand measure money",
    words: {
      en: "penalty penalties shortage unmet",
      de: "strafe strafkosten fehlmenge*",
      fr: "penalite*",
      es: "penalizacion* penalidad* multa",
      it: "penalita penale",
      nl: "boete",
      pl: "kara",
      ru: "штраф*",
      tr: "ceza*",
      id: "denda penalti",
      zh: "罚金 惩罚 缺货",
      ja: "ペナルティ 欠品",
    },
  },
  throughput: {
    title: "Throughput",
    meaning: "the most that lanes may bring into a hub",
    type: "limit",
    field: "throughput",
    modelField: "throughput",
    standsApart: true,
    headings: { supply: ["throughput"], demand: ["throughput"] },
    qualifiers: "name capacity maximum quantity measure",
    words: {
      en: "throughput handling transit",
      de: "durchsatz umschlag*",
      fr: "debit",
      es: "transito",
      nl: "doorvoer",
      ru: "грузооборот",
      zh: "吞吐 中转",
      ja: "処理",
    },
  },
  plan: {
    title: "Plan",
    meaning: "your own cells for the answer",
    type: "signed",
    headings: { lanes: ["plan", "quantity?", "measure?"] },
    qualifiers: "to route quantity measure outcome",
    words: {
      en: "plan ship shipment* shipped flow flows allocation* decision* solution result xij",
      de: "transportplan transportmenge* liefermenge* losung",
      fr: "flux expedition*",
      es: "envio* asignacion* solucion",
      it: "spedizion* spedito soluzione trasportat*",
      pt: "solucao",
      nl: "zending* oplossing",
      pl: "przewoz*",
      ru: "план поставки поставок решение",
      tr: "sevkiyat* cozum*",
      id: "alokasi pengiriman solusi rencana",
      zh: "方案 运量 调运 计划 决策",
      ja: "計画 輸送量",
    },
  },
  fixedCost: {
    title: "Fixed cost",
    meaning: "paid once if the lane carries anything, or the site is open",
    type: "quantity",
    field: "fixedCost",
    modelField: "fixedCost",
    headings: { lanes: ["fixedCost"], supply: ["fixedCost", "rent"] },
    qualifiers: "cost money from name route time upkeep",
    words: {
      en: "fixed setup opening",
      de: "fixkosten",
      fr: "fixe fixes",
      es: "fijo fijos",
      it: "fisso fissi",
      pt: "fixo fixos",
      nl: "vaste",
      pl: "stale",
      ru: "постоянн* фиксированн*",
      tr: "sabit",
      id: "tetap",
      zh: "固定",
    },
  },
  minimumIfUsed: {
    title: "Minimum if used",
    meaning: "nothing, or at least this",
    type: "quantity",
    field: "minimumIfUsed",
    modelField: "minimumIfUsed",
    headings: {
      lanes: ["minimumIfUsed", "minimum order", "minimum outcome"],
      supply: ["minimumIfUsed", "minimum order", "minimum outcome"],
    },
    qualifiers: "quantity measure",
    words: { en: "moq" },
  },
  truckSize: {
    title: "Truck size",
    meaning: "what one truck on the lane holds",
    type: "quantity",
    field: "truckSize",
    modelField: "truckSize",
    headings: {
      lanes: ["truck size", "truck capacity", "truck quantity", "truck measure", "truck maximum", "quantity size"],
    },
    qualifiers: "measure quantity capacity size",
  },
  truckCost: {
    title: "Cost per truck",
    meaning: "paid for each truck begun, on top of the unit cost",
    type: "quantity",
    field: "truckCost",
    modelField: "truckCost",
    headings: { lanes: ["truck cost"] },
    qualifiers: "money fixedCost",
  },
  group: {
    title: "Group",
    meaning: "a name for limits to refer to",
    type: "text",
    field: "group",
    headings: { lanes: ["group"], limits: ["group"] },
    qualifiers: "name route",
    words: {
      en: "group carrier* mode haulier*",
      de: "gruppe spediteur* frachtfuhrer",
      fr: "groupe transporteur*",
      es: "grupo transportista* modo",
      it: "gruppo vettore",
      pt: "transportadora*",
      nl: "groep vervoerder*",
      pl: "grupa przewoznik*",
      ru: "группа перевозчик*",
      tr: "grup tasiyici",
      id: "kelompok moda",
      zh: "承运商 运输方式",
      ja: "運送会社 輸送手段",
    },
  },
  maximum: {
    title: "Maximum",
    meaning: "the most that all matching lanes may carry together",
    type: "limit",
    field: "maximum",
    headings: { limits: ["maximum", "capacity", "maximum share", "maximum commitment"] },
    qualifiers: "quantity measure total plan capacity",
  },
  latitude: {
    title: "Latitude",
    meaning: "in degrees north, for distances",
    type: "signed",
    field: "latitude",
    headings: { supply: ["latitude"], demand: ["latitude"] },
    qualifiers: "name from to",
    words: {
      en: "latitude lat",
      de: "breitengrad",
      es: "latitud",
      it: "latitudine",
      nl: "breedtegraad",
      ru: "широта",
      tr: "enlem",
      id: "lintang",
      zh: "纬度",
      ja: "緯度",
    },
  },
  longitude: {
    title: "Longitude",
    meaning: "in degrees east, for distances",
    type: "signed",
    field: "longitude",
    headings: { supply: ["longitude"], demand: ["longitude"] },
    qualifiers: "name from to",
    words: {
      en: "longitude lon lng long",
      de: "langengrad",
      es: "longitud",
      it: "longitudine",
      nl: "lengtegraad",
      ru: "долгота",
      tr: "boylam",
      id: "bujur",
      zh: "经度",
      ja: "経度",
    },
  },
  product: {
    title: "Product",
    meaning: "which goods the row is about",
    type: "text",
    field: "product",
    headings: { lanes: ["product"], supply: ["product"], demand: ["product"], limits: ["product"] },
    qualifiers: "name detail",
    words: {
      en: "product products sku item material commodity",
      de: "produkt artikel",
      fr: "produit",
      es: "producto",
      it: "prodotto",
      pt: "produto",
      ru: "товар продукт",
      tr: "urun",
      id: "produk barang",
      zh: "产品",
      ja: "製品 商品",
    },
  },
  unit: {
    title: "Currency",
    meaning: "what the row's figures are counted in, which must be the same in every row",
    type: "text",
    headings: { lanes: ["unit"], supply: ["unit"], demand: ["unit"] },
    qualifiers: "cost measure detail",
    words: { en: "currency uom", de: "wahrung", fr: "devise", es: "moneda", ru: "валюта", zh: "币种", ja: "通貨" },
  },
  status: {
    title: "Status",
    meaning: "in the supply, open or closed, and blank to leave the choice to the search. Elsewhere it is only checked",
    type: "text",
    field: "status",
    headings: { lanes: ["status"], supply: ["status"], demand: ["status"] },
    qualifiers: "from name",
    words: {
      en: "status open closed active",
      de: "offen aktiv",
      fr: "statut",
      es: "estado",
      ru: "статус",
      tr: "durum",
      zh: "状态",
      ja: "状態",
    },
  },
} as const satisfies Record<string, Attribute>;

export type AttributeName = keyof typeof REGISTRY;

export const ATTRIBUTES: Readonly<Record<AttributeName, Attribute>> = REGISTRY;

export const ATTRIBUTE_NAMES: readonly AttributeName[] = Object.keys(REGISTRY) as AttributeName[];

export function attributesOf(table: TableKind): AttributeName[] {
  return ATTRIBUTE_NAMES.filter((name) => ATTRIBUTES[name].headings[table]);
}

/** The numbers that an engine takes from this kind of table. A list of lanes only repeats the sites' quantities. */
export function numbersOf(table: TableKind): AttributeName[] {
  return attributesOf(table).filter((name) => {
    const { modelField } = ATTRIBUTES[name];
    return modelField !== undefined && !(table === "lanes" && modelField === "quantity");
  });
}

/** Whether it gives a site's supply or demand. */
export function isQuantity(name: string | undefined): boolean {
  return isAttribute(name) && ATTRIBUTES[name].modelField === "quantity";
}

export function isAttribute(name: string | undefined): name is AttributeName {
  return name !== undefined && Object.hasOwn(ATTRIBUTES, name);
}

export function defaultOf(name: AttributeName): number {
  return DEFAULTS[ATTRIBUTES[name].type as NumberType];
}

/** The least number that a cell may hold for it. */
export function leastOf(name: AttributeName): number {
  return ["cost", "signed"].includes(ATTRIBUTES[name].type) ? -Number.MAX_VALUE : 0;
}
