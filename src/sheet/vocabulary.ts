import { type Cell, isNoLaneMark, textOf } from "./cells";
import { readingsOf } from "./numberText";
import { isNearMiss } from "./suggest";

// English, German, French, Spanish, Italian, Portuguese, Dutch, Polish and Scandinavian captions, without accents.
// A word that ends in * also matches longer words, for plurals and compounds.
const WORDS = {
  supply:
    "supply supplies capacity capacities availab* inventory stock stocks output production angebot* kapazitat* vorrat bestand lagerbestand verfugbar* offre offres capacite* disponib* oferta* suministro capacidad* offerta capacita aanbod capaciteit voorraad podaz utbud udbud tilbud kapacitet",
  demand:
    "demand* requirement* required need needs needed order orders request* nachfrage* bedarf* besoin* commandes necesidad* requerimiento* pedido* domanda richiesta fabbisogno procura necessidade* vraag behoefte popyt zapotrzebowanie efterfragan eftersporgsel behov",
  quantity:
    "quantity quantities qty amount units volume tons tonnes pallets limit max maximum menge* quantite* cantidad* quantita quantidade* hoeveelheid aantal ilosc antal",
  cost: "cost costs rate rates price prices freight tariff* kosten transportkosten stuckkosten frachtkosten preis* cout couts prix tarif* costo costos coste costes precio* costi prezzo custo custos preco frete prijs koszt* kostnad* omkostning* pris",
  distance: "distance* miles mileage km time hours entfernung* distanz* distancia* distanza afstand* odleglosc*",
  profit:
    "profit* margin margins revenue* benefit* gewinn* deckungsbeitrag* erlos* benefice* marge* ganancia* beneficio* utilidad* utile lucro* winst zysk* vinst",
  from: "from source sources origin* plant plants factory factories supplier* mill mills von quelle* werk werke fabrik* lieferant* de depuis usine* fournisseur* desde origen* planta* fabrica* fuente* da stabiliment* fabbric* origem van bron fabriek* z dostawc* fran fra",
  to: "to destination* customer* store stores market markets client* retailer* shop shops nach ziel* kunde* filiale* senke* empfanger vers magasin* hacia hasta destino* mercado* tienda* destinazion* para naar bestemming* klant* do odbiorc* till til",
  capacity:
    "capacity capacities cap max maximum limit upper kapazitat* obergrenze capacite* capacidad* maximo capacita massimo capaciteit przepustowosc kapacitet",
  minimum: "min minimum minimums lower mindest* untergrenze minimo minimal*",
  penalty:
    "penalty penalties shortage unmet strafe strafkosten fehlmenge* penalite* penalizacion* penalidad* penalita penale multa boete kara",
  throughput: "throughput handling durchsatz umschlag* debit transit transito doorvoer",
  fixed: "fixed setup opening fixkosten fixe fixes fijo fijos fisso fissi fixo fixos vaste stale",
  total: "total totals totale totali totaal totalt sum subtotal summe gesamt* insgesamt somme suma somma soma razem",
  plan: "plan ship shipment* shipped flow flows allocation* decision* solution assignment* result transportplan transportmenge* liefermenge* losung flux expedition* envio* asignacion* solucion spedizion* soluzione solucao zending* oplossing przewoz*",
  maximise: "max maximise maximize maximum maximier* maximiser maximizar massimizza*",
  dummy:
    "dummy fictitious artificial slack fiktiv* fictif fictive ficticio ficticia fittizio fittizia fictief fikcyjny",
} as const;

export type Meaning = keyof typeof WORDS;

const LISTS = Object.entries(WORDS).map(([meaning, words]) => [meaning as Meaning, words.split(" ")] as const);
const NO_MEANING: ReadonlySet<Meaning> = new Set();
/** "de" and "do" are From and To as a whole caption, but mere particles in "Punto de destino". */
const PARTICLES = ["de", "da", "do", "z", "van", "para"];
/** Longer text is a note, not a caption. */
const LONGEST_CAPTION = 60;

/** A search asks about the same few captions thousands of times. */
const remembered = new Map<string, ReadonlySet<Meaning>>();
const MOST_REMEMBERED = 20_000;

function wordsOf(text: string): string[] {
  const plain = text
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replaceAll("ø", "o")
    .replaceAll("ł", "l");
  const words = plain.match(/\p{L}+/gu) ?? [];
  return words.length > 1 ? words.filter((word) => !PARTICLES.includes(word)) : words;
}

function matches(word: string, known: string): boolean {
  const stem = known.replace("*", "");
  // A slip is forgiven only in long words, or Costa would be a cost.
  return (
    word === stem ||
    (stem !== known && word.startsWith(stem)) ||
    (stem.length > 5 && word.length > 5 && word[0] === stem[0] && isNearMiss(word, stem))
  );
}

/** Everything that a caption may mean. */
export function meaningsOf(cell: Cell | undefined): ReadonlySet<Meaning> {
  if (typeof cell !== "string" || cell.length > LONGEST_CAPTION) return NO_MEANING;
  // "Store 1" to "Store 9999" all mean the same.
  const key = cell.replace(/\d+/g, " ");
  let meanings = remembered.get(key);
  if (!meanings) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(key, (meanings = lookUp(wordsOf(key))));
  }
  return meanings;
}

function lookUp(words: readonly string[]): ReadonlySet<Meaning> {
  return new Set(
    LISTS.filter(([, known]) => words.some((word) => known.some((each) => matches(word, each)))).map(
      ([meaning]) => meaning,
    ),
  );
}

export function means(cell: Cell | undefined, ...wanted: Meaning[]): boolean {
  const meanings = meaningsOf(cell);
  return wanted.some((meaning) => meanings.has(meaning));
}

/** "Supply" or "Total demand", but not a site such as "Supply depot 2". */
export function isMarginCaption(cell: Cell | undefined): boolean {
  return means(cell, "supply", "demand", "total") && !/\d\s*$/.test(textOf(cell));
}

/** The "<=" between a total and its limit in a Solver model. */
export function isSign(cell: Cell | undefined): boolean {
  return typeof cell === "string" && /^['"]?(<=?|>=?|==?|=<|=>|≤|≥)"?$/.test(cell.trim());
}

/** A number, also one stored as text. */
export function isNumeric(cell: Cell | undefined): boolean {
  return typeof cell === "number" || (typeof cell === "string" && readingsOf(textOf(cell)) !== null);
}

/** Text that can only be a name or a caption. */
export function isWord(cell: Cell | undefined): boolean {
  return typeof cell === "string" && textOf(cell) !== "" && !isNumeric(cell) && !isNoLaneMark(cell) && !isSign(cell);
}
