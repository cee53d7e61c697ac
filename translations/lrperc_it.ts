<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
<context>
    <name>Lesson</name>
    <message>
        <source>No threshold at σ = 0 (Fig. 2, right)</source>
        <translation>Nessuna soglia a σ = 0 (fig. 2, destra)</translation>
    </message>
    <message>
        <source>No threshold at σ = 1 (Fig. 3, right)</source>
        <translation>Nessuna soglia a σ = 1 (fig. 3, destra)</translation>
    </message>
    <message>
        <source>The phase diagram (Fig. 4)</source>
        <translation>Il diagramma di fase (fig. 4)</translation>
    </message>
    <message>
        <source>All sizes on one curve</source>
        <translation>Tutte le taglie su una curva</translation>
    </message>
    <message>
        <source>As C rises, will all clusters grow alike, or will one take over?</source>
        <translation>Al crescere di C, i cluster cresceranno tutti uguali o ne prevarrà uno?</translation>
    </message>
    <message>
        <source>Press “Sweep C”.</source>
        <translation>Premi «Percorri C».</translation>
    </message>
    <message>
        <source>Does that cluster survive when long bonds become rare?</source>
        <translation>Quel cluster sopravvive se i legami lunghi diventano rari?</translation>
    </message>
    <message>
        <source>How far bonds reach</source>
        <translation>Fin dove arrivano i legami</translation>
    </message>
    <message>
        <source>Raise σ to 0.9.</source>
        <translation>Alza σ a 0,9.</translation>
    </message>
    <message>
        <source>At σ = 0.2 many bonds are long, and one cluster holds most of the chain. Neighbours are joined with probability C, whatever σ is.</source>
        <translation>Con σ = 0,2 molti legami sono lunghi e un cluster copre gran parte della catena. I vicini si legano con probabilità C, qualunque sia σ.</translation>
    </message>
    <message>
        <source>Drag C slowly up to 0.4.</source>
        <translation>Trascina C piano fino a 0,4.</translation>
    </message>
    <message>
        <source>Clusters of every size</source>
        <translation>Cluster di ogni taglia</translation>
    </message>
    <message>
        <source>Drag C up to 0.35, with a pause at 0.255.</source>
        <translation>Trascina C fino a 0,35, con una pausa a 0,255.</translation>
    </message>
    <message>
        <source>Set “Power of N” to +σ.</source>
        <translation>Imposta «Potenza di N» su +σ.</translation>
    </message>
    <message>
        <source>What an error bar means</source>
        <translation>Che cosa significa una barra d&apos;errore</translation>
    </message>
    <message>
        <source>Lower σ to 0.1.</source>
        <translation>Abbassa σ a 0,1.</translation>
    </message>
    <message>
        <source>Will more realizations bring the points on the left into the band?</source>
        <translation>Più realizzazioni porteranno i punti di sinistra nella banda?</translation>
    </message>
    <message>
        <source>Crossings drift with size</source>
        <translation>Gli incroci derivano con la taglia</translation>
    </message>
    <message>
        <source>When the run has finished, press “Run” for four times as many.</source>
        <translation>Quando ha finito, premi «Avvia» per averne il quadruplo.</translation>
    </message>
    <message>
        <source>Is a small σ enough to bring a threshold back?</source>
        <translation>Basta un σ piccolo per riavere una soglia?</translation>
    </message>
    <message>
        <source>Raise σ to 0.2.</source>
        <translation>Alza σ a 0,2.</translation>
    </message>
    <message>
        <source>At σ = 0 a site has ever more bonds as N grows, so a long enough chain percolates at any C. The curves of S fan out and never cross. Those of Q_G rise at a C that slides towards 0.</source>
        <translation>Con σ = 0 un sito ha sempre più legami al crescere di N, quindi una catena abbastanza lunga percola a ogni C. Le curve di S si aprono e non si incrociano mai. Quelle di Q_G salgono a un C che scivola verso 0.</translation>
    </message>
    <message>
        <source>At σ = 0.9, will the threshold be just below 1, or far below?</source>
        <translation>Con σ = 0,9, la soglia sarà appena sotto 1 o molto sotto?</translation>
    </message>
    <message>
        <source>Lower σ to 0.9.</source>
        <translation>Abbassa σ a 0,9.</translation>
    </message>
    <message>
        <source>At σ = 1 long bonds are too rare to bridge every gap. A long chain holds together only at C = 1, where all neighbours are joined. The curves of Q_G meet there, but they do not cross.</source>
        <translation>Con σ = 1 i legami lunghi sono troppo rari per scavalcare ogni lacuna. Una catena lunga resta unita solo a C = 1, con tutti i vicini legati. Lì le curve di Q_G si toccano, ma non si incrociano.</translation>
    </message>
    <message>
        <source>Would any other value of 1/ν do as well?</source>
        <translation>Andrebbe bene anche un altro valore di 1/ν?</translation>
    </message>
    <message>
        <source>Drag 1/ν to 0.6, and let “Fit” bring it back.</source>
        <translation>Trascina 1/ν a 0,6 e lascia che «Adatta» lo riporti indietro.</translation>
    </message>
    <message>
        <source>The longer the chain, the sharper the transition: its width shrinks as N^{−1/ν}, which defines the exponent ν. Drawn against (C − C_c)·N^{1/ν}, the curves of all sizes fall on one.</source>
        <translation>Più lunga è la catena, più netta è la transizione: la sua larghezza cala come N^{−1/ν}, il che definisce l&apos;esponente ν. Rispetto a (C − C_c)·N^{1/ν}, le curve di tutte le taglie coincidono.</translation>
    </message>
    <message>
        <source>Is one bond per site also enough?</source>
        <translation>Un legame per sito è anche sufficiente?</translation>
    </message>
    <message>
        <source>Each disc is C_c for one σ, measured now. A site has 2Cζ(1+σ) bonds on average, where ζ(1+σ) is the sum of 1/r^{1+σ} over all r. A giant cluster needs at least one: that is Schulman&apos;s bound.</source>
        <translation>Ogni disco è C_c per un σ, misurato ora. Un sito ha in media 2Cζ(1+σ) legami, dove ζ(1+σ) è la somma di 1/r^{1+σ} su tutti gli r. Un cluster gigante ne richiede almeno uno: è il limite di Schulman.</translation>
    </message>
    <message>
        <source>Loops moved C_c at large σ. Will they move η too?</source>
        <translation>Gli anelli hanno spostato C_c a σ grande. Sposteranno anche η?</translation>
    </message>
    <message>
        <source>At C_c, S grows as N^{2−η}, which defines the exponent η. So far we took η = 2 − σ on trust. The left plot measures it, and the right one magnifies δη, its gap from that prediction.</source>
        <translation>A C_c, S cresce come N^{2−η}, il che definisce l&apos;esponente η. Finora abbiamo preso η = 2 − σ per buono. Il grafico a sinistra lo misura, quello a destra ingrandisce δη, lo scarto da quella previsione.</translation>
    </message>
    <message>
        <source>Will 1/ν keep rising with σ?</source>
        <translation>1/ν continuerà a salire con σ?</translation>
    </message>
    <message>
        <source>Where loops begin to matter (Fig. 6)</source>
        <translation>Dove gli anelli cominciano a contare (fig. 6)</translation>
    </message>
    <message>
        <source>Switch off “Published values”, and follow the discs to the right.</source>
        <translation>Disattiva «Valori pubblicati» e segui i dischi verso destra.</translation>
    </message>
    <message>
        <source>Mean field, the theory without loops, predicts 1/ν = σ. Three other curves allow for loops: one expands in ε, the distance from σ = 1/3, one borrows ν_{SR} from lattices with short bonds, and one starts from σ = 1.</source>
        <translation>Il campo medio, la teoria senza anelli, prevede 1/ν = σ. Altre tre curve includono gli anelli: una sviluppa in ε, la distanza da σ = 1/3, una prende ν_{SR} dai reticoli con legami corti e una parte da σ = 1.</translation>
    </message>
    <message>
        <source>Drag p slowly up to 0.6.</source>
        <translation>Trascina p piano fino a 0,6.</translation>
    </message>
    <message>
        <source>It holds most of them, so they point one way and turn over together: the chain is a magnet. Order sets in where the clusters percolate, at the crossing near K = 0.31. This is the Swendsen-Wang update.</source>
        <translation>Ne contiene la maggior parte, che puntano nello stesso verso e si invertono insieme: la catena è un magnete. L&apos;ordine nasce dove i cluster percolano, all&apos;incrocio vicino a K = 0,31. È l&apos;aggiornamento di Swendsen-Wang.</translation>
    </message>
    <message>
        <source>What will a giant cluster do to the spins?</source>
        <translation>Che cosa farà un cluster gigante agli spin?</translation>
    </message>
    <message>
        <source>The same trick for a magnet</source>
        <translation>Lo stesso trucco per un magnete</translation>
    </message>
    <message>
        <source>Raise K to 0.6.</source>
        <translation>Alza K a 0,6.</translation>
    </message>
    <message>
        <source>In the Ising chain each site is a spin, up or down, and K sets how strongly spins align. An update draws bonds, keeps those between equal spins and flips each cluster by a coin toss. χ takes the place of S, and B that of Q_G.</source>
        <translation>Nella catena di Ising ogni sito è uno spin, su o giù, e K fissa quanto si allineano. Un aggiornamento estrae legami, tiene quelli tra spin uguali e inverte ogni cluster a testa o croce. χ sostituisce S, e B sostituisce Q_G.</translation>
    </message>
    <message>
        <source>Just one, which skips past the end. Each bond costs one more, so the work grows as N and not as N^2. Ten times the sites take 10 times the work with skips, and 100 times with the scan, as the timings on the right show.</source>
        <translation>Uno solo, che salta oltre la fine. Ogni legame ne costa un altro, così il lavoro cresce come N e non come N^2. Dieci volte i siti costano 10 volte tanto con i salti e 100 con la scansione, come mostrano i tempi a destra.</translation>
    </message>
    <message>
        <source>How many random numbers does a length with no bond cost?</source>
        <translation>Quanti numeri casuali costa una lunghezza senza legami?</translation>
    </message>
    <message>
        <source>Drawing bonds without visiting every pair</source>
        <translation>Estrarre i legami senza visitare ogni coppia</translation>
    </message>
    <message>
        <source>Press “Next length” ten times, and watch the two bars.</source>
        <translation>Premi dieci volte «Lunghezza successiva» e osserva le barre.</translation>
    </message>
    <message>
        <source>A chain has about N^2/2 pairs, and a scan tosses a coin for each. But all pairs of one length have the same probability, so one random number can tell how many to skip before the next bond.</source>
        <translation>Una catena ha circa N^2/2 coppie, e una scansione lancia una moneta per ciascuna. Ma le coppie di pari lunghezza hanno la stessa probabilità: un numero casuale può dire quante saltarne fino al prossimo legame.</translation>
    </message>
    <message>
        <source>Below the threshold every cluster ends, and P·n^θ falls. Above it some never end, and P·n^θ rises. The level curve between them marks C_c. The crossings find the same value from other random numbers, so each method checks the other.</source>
        <translation>Sotto la soglia ogni cluster finisce e P·n^θ scende. Sopra, alcuni non finiscono mai e P·n^θ sale. La curva orizzontale in mezzo indica C_c. Gli incroci trovano lo stesso valore da altri numeri casuali, quindi ogni metodo verifica l&apos;altro.</translation>
    </message>
    <message>
        <source>Growth: a second way to the threshold</source>
        <translation>Crescita: una seconda via alla soglia</translation>
    </message>
    <message>
        <source>Set C to 0.15 and press “Grow another” a few times. Then do the same at 0.35.</source>
        <translation>Imposta C a 0,15 e premi alcune volte «Un altro cluster». Poi fai lo stesso a 0,35.</translation>
    </message>
    <message>
        <source>If no neighbours bond at all, which will change: C_c, 1/ν or both?</source>
        <translation>Se nessun vicino si lega, che cosa cambierà: C_c, 1/ν o entrambi?</translation>
    </message>
    <message>
        <source>Does the short range change the exponents?</source>
        <translation>Il corto raggio cambia gli esponenti?</translation>
    </message>
    <message>
        <source>Set p_1 to 0.</source>
        <translation>Imposta p_1 a 0.</translation>
    </message>
    <message>
        <source>How can the share get from 0 up to that line?</source>
        <translation>Come può la quota salire da 0 fino a quella linea?</translation>
    </message>
    <message>
        <source>A jump at σ = 1</source>
        <translation>Un salto a σ = 1</translation>
    </message>
    <message>
        <source>Drag C slowly from 1 up to 1.5.</source>
        <translation>Trascina C lentamente da 1 a 1,5.</translation>
    </message>
    <message>
        <source>With a fixed p_1, C can pass 1, and σ = 1 has a threshold too. Aizenman and Newman proved that an endless chain&apos;s largest share is either 0 or at least 1/√C, the dotted line.</source>
        <translation>Con p_1 fisso, C può superare 1, e anche σ = 1 ha una soglia. Aizenman e Newman hanno dimostrato che la quota maggiore di una catena infinita è 0 o almeno 1/√C, la linea punteggiata.</translation>
    </message>
    <message>
        <source>Less than twofold</source>
        <translation>Meno del doppio</translation>
    </message>
    <message>
        <source>About threefold</source>
        <translation>Circa il triplo</translation>
    </message>
    <message>
        <source>More than fivefold</source>
        <translation>Più di cinque volte</translation>
    </message>
    <message>
        <source>Separate groves have joined into one cluster that holds nearly all trees. This sudden joining is called percolation. It decides whether a fire or a disease spreads, whether water gets through coffee, and whether a network holds together.</source>
        <translation>I boschetti separati si sono uniti in un cluster che contiene quasi tutti gli alberi. Questa unione improvvisa si chiama percolazione. Decide se un incendio o una malattia si diffonde, se l&apos;acqua attraversa il caffè e se una rete resta unita.</translation>
    </message>
    <message>
        <source>If p rises from 0.5 to 0.7, how much does the largest cluster, the red one, grow?</source>
        <translation>Se p sale da 0,5 a 0,7, di quanto cresce il cluster più grande, quello rosso?</translation>
    </message>
    <message>
        <source>What percolation is for</source>
        <translation>A che serve la percolazione</translation>
    </message>
    <message>
        <source>Drag p up to 0.7.</source>
        <translation>Trascina p fino a 0,7.</translation>
    </message>
    <message>
        <source>Each coloured square is a tree, planted with probability p. Trees that touch form a cluster, and a fire burns one whole cluster. Click a blue symbol for its meaning.</source>
        <translation>Ogni quadretto colorato è un albero, piantato con probabilità p. Gli alberi che si toccano formano un cluster, e un incendio lo brucia tutto. Clicca un simbolo blu per il suo significato.</translation>
    </message>
    <message>
        <source>At p = 0.5, and the larger L is, the sharper the step. An endless lattice never spans below this value and always spans above it. That value is called the threshold.</source>
        <translation>A p = 0,5, e più grande è L, più netto è il gradino. Un reticolo infinito non è mai attraversato sotto questo valore, e lo è sempre sopra. Questo valore si chiama soglia.</translation>
    </message>
    <message>
        <source>At which p will half of all lattices have a spanning cluster?</source>
        <translation>A quale p metà dei reticoli avrà un cluster che li attraversa?</translation>
    </message>
    <message>
        <source>From edge to edge</source>
        <translation>Da un bordo all&apos;altro</translation>
    </message>
    <message>
        <source>On this lattice of L × L sites, each pair of neighbours has a bond with probability p. A cluster spans if it reaches from edge to edge. The plot shows how often one does.</source>
        <translation>In questo reticolo di L × L siti, ogni coppia di vicini ha un legame con probabilità p. Un cluster lo attraversa se va da un bordo all&apos;altro. Il grafico mostra quanto spesso accade.</translation>
    </message>
    <message>
        <source>It shrinks</source>
        <translation>Diminuisce</translation>
    </message>
    <message>
        <source>It stays the same</source>
        <translation>Resta uguale</translation>
    </message>
    <message>
        <source>It grows</source>
        <translation>Aumenta</translation>
    </message>
    <message>
        <source>On a lattice, a path can go around a missing bond. On a line it cannot, so every gap cuts the chain. A longer chain has more gaps, and its pieces hardly get longer. With neighbours alone, a chain never percolates unless no bond is missing.</source>
        <translation>In un reticolo, un cammino può aggirare un legame mancante. Su una linea no, quindi ogni lacuna spezza la catena. Una catena più lunga ha più lacune, e i suoi pezzi si allungano appena. Con i soli vicini, percola solo se non manca alcun legame.</translation>
    </message>
    <message>
        <source>What happens to the largest cluster&apos;s share of the sites in a much longer chain?</source>
        <translation>Che cosa fa la frazione di siti del cluster più grande in una catena molto più lunga?</translation>
    </message>
    <message>
        <source>A chain of neighbours always breaks</source>
        <translation>Una catena di vicini si spezza sempre</translation>
    </message>
    <message>
        <source>Type 2000 into the box for N, and press Enter.</source>
        <translation>Scrivi 2000 nella casella di N e premi Invio.</translation>
    </message>
    <message>
        <source>Now N sites stand in a row, and neighbours have a bond 95 times out of 100. Only neighbours can have one, which the picture writes as C = 0.</source>
        <translation>Ora N siti stanno in fila, e i vicini hanno un legame 95 volte su 100. Solo i vicini possono averlo, e l&apos;immagine lo indica con C = 0.</translation>
    </message>
    <message>
        <source>All grow alike</source>
        <translation>Crescono tutti uguali</translation>
    </message>
    <message>
        <source>One takes over</source>
        <translation>Uno prevale</translation>
    </message>
    <message>
        <source>Long bonds jump over the gaps, so a chain can percolate after all. A large cluster has more sites for a new bond to land on, and so it swallows the others. You saw one random outcome, which is called a realization.</source>
        <translation>I legami lunghi scavalcano le lacune, quindi una catena può percolare. Un cluster grande offre più siti a un nuovo legame, e così inghiotte gli altri. Hai visto un solo esito casuale, detto realizzazione.</translation>
    </message>
    <message>
        <source>Long bonds bridge the gaps</source>
        <translation>I legami lunghi superano le lacune</translation>
    </message>
    <message>
        <source>Any two sites, a distance r apart, may now have a bond. Its probability is p = C/r^{1+σ}: C sets how many bonds there are, and σ how rare long ones are.</source>
        <translation>Ora due siti qualsiasi, a distanza r, possono avere un legame. La probabilità è p = C/r^{1+σ}: C fissa quanti sono i legami, e σ quanto sono rari quelli lunghi.</translation>
    </message>
    <message>
        <source>It survives</source>
        <translation>Sopravvive</translation>
    </message>
    <message>
        <source>It falls apart</source>
        <translation>Va in pezzi</translation>
    </message>
    <message>
        <source>Every gap cuts the chain unless a longer bond bridges it. The larger σ is, the fewer bridges there are, and the more C it takes to hold the chain together.</source>
        <translation>Ogni lacuna spezza la catena, a meno che un legame più lungo la scavalchi. Più grande è σ, meno ponti ci sono, e più C serve per tenere unita la catena.</translation>
    </message>
    <message>
        <source>At C_c ≈ 0.255, and in a burst. Below it the share is small, and the longer the chain, the smaller. Above it a giant cluster holds much of any chain, however long. Such a sudden change is called a phase transition.</source>
        <translation>A C_c ≈ 0,255, e di colpo. Sotto, la frazione è piccola, e tanto più piccola quanto più lunga è la catena. Sopra, un cluster gigante contiene buona parte di qualsiasi catena. Un cambiamento così brusco si chiama transizione di fase.</translation>
    </message>
    <message>
        <source>At which C will the largest cluster begin to take over?</source>
        <translation>A quale C il cluster più grande comincerà a prevalere?</translation>
    </message>
    <message>
        <source>The threshold of the chain</source>
        <translation>La soglia della catena</translation>
    </message>
    <message>
        <source>The plot shows the largest cluster&apos;s share of the sites: a staircase for the pictured chain, and an average for each N. The share leaves zero at the threshold, C_c.</source>
        <translation>Il grafico mostra la frazione di siti del cluster più grande: una scala per la catena in figura, e una media per ogni N. Si stacca da zero alla soglia, C_c.</translation>
    </message>
    <message>
        <source>As one growing patch</source>
        <translation>In un solo focolaio</translation>
    </message>
    <message>
        <source>In many patches</source>
        <translation>In molti focolai</translation>
    </message>
    <message>
        <source>Everywhere at once</source>
        <translation>Ovunque insieme</translation>
    </message>
    <message>
        <source>Short bonds fill a neighbourhood, and each long jump begins a new patch far away. In the end the disease has reached exactly the cluster of its first case. So a large epidemic is possible only above the threshold.</source>
        <translation>I legami corti riempiono i dintorni, e ogni salto lungo apre lontano un nuovo focolaio. Alla fine la malattia ha raggiunto esattamente il cluster del primo caso. Una grande epidemia è quindi possibile solo sopra la soglia.</translation>
    </message>
    <message>
        <source>How will the disease spread?</source>
        <translation>Come si diffonderà la malattia?</translation>
    </message>
    <message>
        <source>An outbreak</source>
        <translation>Un&apos;epidemia</translation>
    </message>
    <message>
        <source>Press “Play”.</source>
        <translation>Premi «Riproduci».</translation>
    </message>
    <message>
        <source>The sites now fill a plane, and a few bonds are long, like flights between towns. One site is ill. In each step, the ill infect all sites that they have a bond to.</source>
        <translation>Ora i siti riempiono un piano, e alcuni legami sono lunghi, come voli tra città. Un sito è malato. A ogni passo, i malati contagiano tutti i siti con cui hanno un legame.</translation>
    </message>
    <message>
        <source>At every C</source>
        <translation>A ogni C</translation>
    </message>
    <message>
        <source>Only at small C</source>
        <translation>Solo a C piccolo</translation>
    </message>
    <message>
        <source>Only at large C</source>
        <translation>Solo a C grande</translation>
    </message>
    <message>
        <source>At small C all clusters are tiny, so the length of the chain does not matter and the curves coincide. At large C the giant cluster grows with the chain, and they fan out. The threshold lies in between, but this plot does not say exactly where.</source>
        <translation>A C piccolo tutti i cluster sono minuscoli, la lunghezza della catena non conta e le curve coincidono. A C grande il cluster gigante cresce con la catena, e le curve si aprono a ventaglio. La soglia sta in mezzo, ma questo grafico non dice dove di preciso.</translation>
    </message>
    <message>
        <source>Where will a longer chain have a much larger S?</source>
        <translation>Dove una catena più lunga avrà un S molto più grande?</translation>
    </message>
    <message>
        <source>How large is a typical cluster?</source>
        <translation>Quanto è grande un cluster tipico?</translation>
    </message>
    <message>
        <source>Drag C up to 0.4, and compare the curves at the red line.</source>
        <translation>Trascina C fino a 0,4 e confronta le curve sulla linea rossa.</translation>
    </message>
    <message>
        <source>Pick a site at random, and count the sites of its cluster. The average of that count is S. The plot shows S against C, with one curve for each length N of the chain.</source>
        <translation>Scegli un sito a caso e conta i siti del suo cluster. La media di quel numero è S. Il grafico mostra S in funzione di C, con una curva per ogni lunghezza N della catena.</translation>
    </message>
    <message>
        <source>−0.2</source>
        <translation>−0,2</translation>
    </message>
    <message>
        <source>−0.5</source>
        <translation>−0,5</translation>
    </message>
    <message>
        <source>−1</source>
        <translation>−1</translation>
    </message>
    <message>
        <source>At the threshold S grows as N^σ, and σ is 0.5 here. So S·N^{−σ} is the same for all N at that one C. Below it long chains lie lowest, and above it they lie highest. With any other power, each pair of curves crosses somewhere else.</source>
        <translation>Alla soglia S cresce come N^σ, e qui σ è 0,5. Quindi S·N^{−σ} è uguale per ogni N a quell&apos;unico C. Sotto, le catene lunghe stanno più in basso, e sopra più in alto. Con ogni altra potenza, ogni coppia di curve si incrocia altrove.</translation>
    </message>
    <message>
        <source>Which power will make all five curves pass through one point?</source>
        <translation>Quale potenza farà passare le cinque curve per un punto?</translation>
    </message>
    <message>
        <source>Make the curves cross</source>
        <translation>Fai incrociare le curve</translation>
    </message>
    <message>
        <source>Drag “Power of N” until all curves cross in one point.</source>
        <translation>Trascina «Potenza di N» finché tutte le curve si incrociano in un punto.</translation>
    </message>
    <message>
        <source>Below the threshold S hardly grows with N, and above it S grows as fast as N. Right at it, S grows as a power in between. The slider multiplies S by a power of N.</source>
        <translation>Sotto la soglia S cresce appena con N, e sopra cresce come N. Proprio alla soglia cresce con una potenza intermedia. Il cursore moltiplica S per una potenza di N.</translation>
    </message>
    <message>
        <source>To a smaller C</source>
        <translation>Verso un C minore</translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation>Per niente</translation>
    </message>
    <message>
        <source>To a larger C</source>
        <translation>Verso un C maggiore</translation>
    </message>
    <message>
        <source>It moves from C_c = 0.116 to 0.255. With fewer long bonds to bridge the gaps, the chain needs more bonds in all. Finding a threshold from the way that finite systems differ is called finite-size scaling.</source>
        <translation>Passa da C_c = 0,116 a 0,255. Con meno legami lunghi a scavalcare le lacune, alla catena servono più legami in tutto. Trovare una soglia dalle differenze tra sistemi finiti si chiama scaling di taglia finita.</translation>
    </message>
    <message>
        <source>Which way will the crossing move if long bonds become rarer?</source>
        <translation>Dove si sposterà l&apos;incrocio se i legami lunghi diventano più rari?</translation>
    </message>
    <message>
        <source>The crossing is the threshold</source>
        <translation>L&apos;incrocio è la soglia</translation>
    </message>
    <message>
        <source>Raise σ to 0.5, and read off C at the crossing.</source>
        <translation>Alza σ a 0,5 e leggi C all&apos;incrocio.</translation>
    </message>
    <message>
        <source>The plot shows S·N^{−σ} for σ = 0.25. Its curves cross at C_c, so a few finite chains tell us the threshold of an endless one.</source>
        <translation>Il grafico mostra S·N^{−σ} per σ = 0,25. Le curve si incrociano a C_c, quindi poche catene finite ci danno la soglia di una infinita.</translation>
    </message>
    <message>
        <source>Five of the six sites now lie in a cluster of 5, and one lies alone, so S = (25 + 1)/6 ≈ 4.3. The plain average of the two sizes would be 3. Large clusters count for more in S, which is why it reveals a giant one.</source>
        <translation>Cinque dei sei siti stanno ora in un cluster di 5, e uno è solo, quindi S = (25 + 1)/6 ≈ 4,3. La media semplice delle due taglie sarebbe 3. I cluster grandi pesano di più in S, ed è per questo che ne rivela uno gigante.</translation>
    </message>
    <message>
        <source>What will S be once the two larger clusters are joined?</source>
        <translation>Quanto varrà S unendo i due cluster più grandi?</translation>
    </message>
    <message>
        <source>Work out S on six sites</source>
        <translation>Calcola S su sei siti</translation>
    </message>
    <message>
        <source>Click the arc between the third and the fourth site.</source>
        <translation>Clicca l&apos;arco tra il terzo e il quarto sito.</translation>
    </message>
    <message>
        <source>A cluster of s sites is picked s times as often as a lone site, so it counts s^2. The sign Σ adds that up over all clusters. Click any arc to turn its bond on or off.</source>
        <translation>Un cluster di s siti viene scelto s volte più spesso di un sito isolato, quindi conta s^2. Il segno Σ somma su tutti i cluster. Clicca un arco per mettere o togliere il suo legame.</translation>
    </message>
    <message>
        <source>Fall</source>
        <translation>Scendere</translation>
    </message>
    <message>
        <source>Rise to 1/2</source>
        <translation>Salire a 1/2</translation>
    </message>
    <message>
        <source>Rise above 1/2</source>
        <translation>Superare 1/2</translation>
    </message>
    <message>
        <source>It jumps from 0.33 to 0.68. The fourth powers favour the largest cluster so much that Q_G is near 1 whenever one cluster dominates, and near 0 among many similar ones. That holds for a chain of any length.</source>
        <translation>Salta da 0,33 a 0,68. Le quarte potenze favoriscono tanto il cluster più grande che Q_G è vicino a 1 quando uno domina, e vicino a 0 tra molti simili. Vale per catene di ogni lunghezza.</translation>
    </message>
    <message>
        <source>What will Q_G do when two of the pairs are joined?</source>
        <translation>Che cosa farà Q_G unendo due delle coppie?</translation>
    </message>
    <message>
        <source>Does one cluster dominate?</source>
        <translation>Un cluster domina?</translation>
    </message>
    <message>
        <source>Click the arc between the second and the third site.</source>
        <translation>Clicca l&apos;arco tra il secondo e il terzo sito.</translation>
    </message>
    <message>
        <source>The ratio Q_G, worked out under the chain, compares the clusters with each other. It is 1 divided by their number if all are equally large. Here there are three pairs.</source>
        <translation>Il rapporto Q_G, calcolato sotto la catena, confronta i cluster tra loro. Se sono tutti uguali, vale 1 diviso il loro numero. Qui ci sono tre coppie.</translation>
    </message>
    <message>
        <source>Yes, always</source>
        <translation>Sì, sempre</translation>
    </message>
    <message>
        <source>No, not always</source>
        <translation>No, non sempre</translation>
    </message>
    <message>
        <source>S finds C_c = 0.048, while the curves of Q_G cross far off or not at all. At small σ many large clusters compete at the threshold, so Q_G there keeps falling as N grows. That is why the program takes C_c from S.</source>
        <translation>S trova C_c = 0,048, mentre le curve di Q_G si incrociano lontano o per niente. A σ piccolo molti cluster grandi competono alla soglia, quindi lì Q_G continua a scendere con N. Per questo il programma prende C_c da S.</translation>
    </message>
    <message>
        <source>Both plots cross near 0.255 here. Will they agree at every σ?</source>
        <translation>Qui i due incroci sono vicini a 0,255. Concorderanno a ogni σ?</translation>
    </message>
    <message>
        <source>A second opinion</source>
        <translation>Un secondo parere</translation>
    </message>
    <message>
        <source>On the right is Q_G for long chains, averaged over many realizations. Its curves cross at the threshold too, and there is no power of N to choose.</source>
        <translation>A destra c&apos;è Q_G per catene lunghe, mediato su molte realizzazioni. Anche le sue curve si incrociano alla soglia, senza una potenza di N da scegliere.</translation>
    </message>
    <message>
        <source>Exactly on it</source>
        <translation>Esattamente lì</translation>
    </message>
    <message>
        <source>About a bar away</source>
        <translation>A circa una barra</translation>
    </message>
    <message>
        <source>Ten bars away</source>
        <translation>A dieci barre</translation>
    </message>
    <message>
        <source>The error is a typical miss, not a limit. In the long run about two bars in three reach the true value, 0.2548, and nearly all dots lie within three errors of it. Four times as many realizations halve the noise.</source>
        <translation>L&apos;errore è uno scarto tipico, non un limite. Alla lunga circa due barre su tre raggiungono il valore vero, 0,2548, e quasi tutti i punti stanno entro tre errori. Il quadruplo delle realizzazioni dimezza il rumore.</translation>
    </message>
    <message>
        <source>How far will the next dots lie from this one?</source>
        <translation>Quanto disteranno i prossimi punti da questo?</translation>
    </message>
    <message>
        <source>Press “New sample” five times.</source>
        <translation>Premi «Nuovo campione» cinque volte.</translation>
    </message>
    <message>
        <source>The dot is C_c from only 500 realizations, and its bar is the error. In writing, 0.254(2) is short for 0.254 ± 0.002. A new sample repeats the run with other random numbers.</source>
        <translation>Il punto è C_c da sole 500 realizzazioni, e la sua barra è l&apos;errore. Per iscritto, 0,254(2) abbrevia 0,254 ± 0,002. Un nuovo campione ripete il calcolo con altri numeri casuali.</translation>
    </message>
    <message>
        <source>They move into it</source>
        <translation>Ci entrano</translation>
    </message>
    <message>
        <source>They stay outside</source>
        <translation>Restano fuori</translation>
    </message>
    <message>
        <source>Their error bars shrink, but they stay where they are. Short chains really do cross at the wrong C, and only longer ones cure that. The program follows this drift to infinite N, and the error of C_c covers what is left of it.</source>
        <translation>Le barre d&apos;errore si accorciano, ma i punti restano dove sono. Le catene corte si incrociano davvero al C sbagliato, e solo quelle più lunghe rimediano. Il programma segue questa deriva fino a N infinito, e l&apos;errore di C_c copre ciò che ne resta.</translation>
    </message>
    <message>
        <source>Below C_c</source>
        <translation>Sotto C_c</translation>
    </message>
    <message>
        <source>At C_c</source>
        <translation>A C_c</translation>
    </message>
    <message>
        <source>Above C_c</source>
        <translation>Sopra C_c</translation>
    </message>
    <message>
        <source>At C_c the points run parallel to the dashed line: a power law, with clusters of every size. Below C_c they drop off early. Above it the giant cluster has swallowed the large ones, and stands apart on the right.</source>
        <translation>A C_c i punti corrono paralleli alla linea tratteggiata: una legge di potenza, con cluster di ogni taglia. Sotto C_c crollano presto. Sopra, il cluster gigante ha inghiottito quelli grandi e sta da solo a destra.</translation>
    </message>
    <message>
        <source>Where are clusters of a few hundred sites most common?</source>
        <translation>Dove sono più comuni i cluster di qualche centinaio di siti?</translation>
    </message>
    <message>
        <source>The left plot shows n_s, the number of clusters of size s per site. Both axes are logarithmic, so a power of s is a straight line.</source>
        <translation>Il grafico a sinistra mostra n_s, il numero di cluster di taglia s per sito. Gli assi sono logaritmici, quindi una potenza di s è una retta.</translation>
    </message>
    <message>
        <source>Fall as before</source>
        <translation>Scendere come prima</translation>
    </message>
    <message>
        <source>Fall more slowly</source>
        <translation>Scendere più piano</translation>
    </message>
    <message>
        <source>Level off</source>
        <translation>Stabilizzarsi</translation>
    </message>
    <message>
        <source>Two distant sites are then connected whenever both lie in the giant cluster, however far apart they are. Below the threshold they mostly need one long bond, so G(r) falls steeply. At the threshold it falls as a gentler power of r.</source>
        <translation>Due siti lontani sono allora connessi ogni volta che stanno entrambi nel cluster gigante, a qualunque distanza. Sotto la soglia serve di solito un legame lungo, e G(r) scende ripida. Alla soglia scende con una potenza più dolce di r.</translation>
    </message>
    <message>
        <source>What will G(r) do at large r once C is above the threshold?</source>
        <translation>Che cosa farà G(r) a r grande quando C supera la soglia?</translation>
    </message>
    <message>
        <source>How far a cluster reaches</source>
        <translation>Fin dove arriva un cluster</translation>
    </message>
    <message>
        <source>G(r) is the chance that two sites r apart lie in one cluster. Both axes are logarithmic. C is below the threshold now.</source>
        <translation>G(r) è la probabilità che due siti a distanza r stiano nello stesso cluster. Gli assi sono logaritmici. Ora C è sotto la soglia.</translation>
    </message>
    <message>
        <source>Any value will do</source>
        <translation>Va bene ogni valore</translation>
    </message>
    <message>
        <source>Only one will do</source>
        <translation>Ne va bene uno solo</translation>
    </message>
    <message>
        <source>A wrong 1/ν stretches each size by the wrong amount, and the curves fan out. The fit looks for the smallest gap between them and returns to about 0.35. So the collapse is a measurement of ν.</source>
        <translation>Un 1/ν sbagliato dilata male ogni taglia, e le curve si aprono a ventaglio. Il fit cerca lo scarto minimo tra di esse e torna a circa 0,35. Il collasso è quindi una misura di ν.</translation>
    </message>
    <message>
        <source>At any C</source>
        <translation>A ogni C</translation>
    </message>
    <message>
        <source>Only above C_c</source>
        <translation>Solo sopra C_c</translation>
    </message>
    <message>
        <source>Nowhere</source>
        <translation>Mai</translation>
    </message>
    <message>
        <source>Where can a cluster grow without end?</source>
        <translation>Dove un cluster può crescere senza fine?</translation>
    </message>
    <message>
        <source>Single clusters grow on an endless chain, so there is no N. P is the share of them that reach n sites. At the threshold P falls as n^{−θ} with a known θ, so P·n^θ stays level in the left plot.</source>
        <translation>Singoli cluster crescono su una catena infinita, quindi non c&apos;è N. P è la frazione che raggiunge n siti. Alla soglia P scende come n^{−θ} con θ noto, così P·n^θ resta piatto a sinistra.</translation>
    </message>
    <message>
        <source>Yes, at the same C</source>
        <translation>Sì, allo stesso C</translation>
    </message>
    <message>
        <source>Yes, at another C</source>
        <translation>Sì, a un altro C</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>S already grows with N, and +σ only pulls the curves further apart. So that sign is a misprint. The next lessons repeat the main figures of the paper, and end with a question that it leaves open.</source>
        <translation>S cresce già con N, e +σ allontana soltanto le curve. Quel segno è quindi un refuso. Le prossime lezioni ripetono le figure principali dell&apos;articolo e finiscono con una domanda che esso lascia aperta.</translation>
    </message>
    <message>
        <source>Will the curves of S·N^{+σ} cross too?</source>
        <translation>Si incroceranno anche le curve di S·N^{+σ}?</translation>
    </message>
    <message>
        <source>Reading the paper (Fig. 2)</source>
        <translation>Leggere l&apos;articolo (fig. 2)</translation>
    </message>
    <message>
        <source>This program follows a paper by Gori, Michelangeli, Defenu and Trombettoni. You can now check it yourself. In one place it plots S·N^{−σ}, and in another it prints S·N^{+σ}.</source>
        <translation>Questo programma segue un articolo di Gori, Michelangeli, Defenu e Trombettoni. Ora puoi verificarlo tu. In un punto mostra S·N^{−σ}, e in un altro scrive S·N^{+σ}.</translation>
    </message>
    <message>
        <source>At every σ</source>
        <translation>A ogni σ</translation>
    </message>
    <message>
        <source>Only at small σ</source>
        <translation>Solo a σ piccolo</translation>
    </message>
    <message>
        <source>Only at large σ</source>
        <translation>Solo a σ grande</translation>
    </message>
    <message>
        <source>At small σ bonds reach far and nearly always find a new site, so C_c lies almost on the bound. At σ = 0.9 many bonds just close a loop within their cluster, and C_c is more than twice the bound.</source>
        <translation>A σ piccolo i legami arrivano lontano e trovano quasi sempre un sito nuovo, quindi C_c sta quasi sul limite. A σ = 0,9 molti legami chiudono solo un anello nel loro cluster, e C_c è più del doppio del limite.</translation>
    </message>
    <message>
        <source>Compare the discs with the bound, and then switch on “Published values”.</source>
        <translation>Confronta i dischi con il limite, poi attiva «Valori pubblicati».</translation>
    </message>
    <message>
        <source>η leaves the line</source>
        <translation>η lascia la retta</translation>
    </message>
    <message>
        <source>η stays on the line</source>
        <translation>η resta sulla retta</translation>
    </message>
    <message>
        <source>Few points miss, or none, as chance would have it. On the left they follow the line 2 − σ all the way. The longest bonds alone set η, and loops do not change it. That is why S·N^{−σ} crosses at every σ between 0 and 1.</source>
        <translation>Pochi punti si scostano, o nessuno, come vuole il caso. A sinistra seguono ovunque la retta 2 − σ. Solo i legami più lunghi fissano η, e gli anelli non lo cambiano. Per questo S·N^{−σ} si incrocia a ogni σ tra 0 e 1.</translation>
    </message>
    <message>
        <source>Count the points on the right that miss zero by over two bars. Then switch on “Published values”.</source>
        <translation>Conta a destra i punti a più di due barre da zero. Poi attiva «Valori pubblicati».</translation>
    </message>
    <message>
        <source>It keeps rising</source>
        <translation>Continua a salire</translation>
    </message>
    <message>
        <source>It stays level</source>
        <translation>Resta costante</translation>
    </message>
    <message>
        <source>It turns down</source>
        <translation>Torna a scendere</translation>
    </message>
    <message>
        <source>The discs follow the mean-field line until shortly before its end at σ = 1/3. Then loops matter: 1/ν levels off near 0.35, and has fallen again by σ = 0.9. No exact formula for this curve is known. The diamonds measure it from Q_G.</source>
        <translation>I dischi seguono la retta di campo medio fin quasi alla sua fine, a σ = 1/3. Poi contano gli anelli: 1/ν si appiattisce vicino a 0,35 ed è già sceso a σ = 0,9. Non si conosce una formula esatta per questa curva. I rombi la misurano da Q_G.</translation>
    </message>
    <message>
        <source>All the way</source>
        <translation>Fino in fondo</translation>
    </message>
    <message>
        <source>Only at first</source>
        <translation>Solo all&apos;inizio</translation>
    </message>
    <message>
        <source>Chain and plane agree within their errors up to about σ/d = 0.7. Then the chain&apos;s exponent falls towards 0, since a chain needs long bonds to percolate. A plane does not: it stays close to 3/8, the value of the square lattice.</source>
        <translation>Catena e piano concordano entro gli errori fino a circa σ/d = 0,7. Poi l&apos;esponente della catena scende verso 0, perché a una catena servono legami lunghi per percolare. A un piano no: resta vicino a 3/8, il valore del reticolo quadrato.</translation>
    </message>
    <message>
        <source>Will the plane&apos;s exponent follow the chain&apos;s at every σ/d?</source>
        <translation>L&apos;esponente del piano seguirà quello della catena a ogni σ/d?</translation>
    </message>
    <message>
        <source>An open question: two dimensions</source>
        <translation>Una domanda aperta: due dimensioni</translation>
    </message>
    <message>
        <source>Yes, any σ above 0</source>
        <translation>Sì, ogni σ sopra 0</translation>
    </message>
    <message>
        <source>No, it takes more</source>
        <translation>No, serve di più</translation>
    </message>
    <message>
        <source>The curves on the left now cross, near C = 0.093. For any σ above 0 the sum of 1/r^{1+σ} over all distances is finite. A site then has few bonds at small C, however long the chain, and its cluster stays small.</source>
        <translation>Ora le curve a sinistra si incrociano, vicino a C = 0,093. Per ogni σ sopra 0 la somma di 1/r^{1+σ} su tutte le distanze è finita. A C piccolo un sito ha allora pochi legami, per quanto lunga sia la catena, e il suo cluster resta piccolo.</translation>
    </message>
    <message>
        <source>Just below 1</source>
        <translation>Appena sotto 1</translation>
    </message>
    <message>
        <source>Far below 1</source>
        <translation>Molto sotto 1</translation>
    </message>
    <message>
        <source>The curves cross near C = 0.66, and swap their order there. For σ below 1 the number of bonds across any point grows as a power of N, so gaps get bridged. A threshold between 0 and 1 exists only for 0 &lt; σ &lt; 1.</source>
        <translation>Le curve si incrociano vicino a C = 0,66, e lì invertono l&apos;ordine. Per σ sotto 1 i legami sopra ogni punto crescono come una potenza di N, quindi le lacune vengono scavalcate. Una soglia tra 0 e 1 esiste solo per 0 &lt; σ &lt; 1.</translation>
    </message>
    <message>
        <source>Only C_c</source>
        <translation>Solo C_c</translation>
    </message>
    <message>
        <source>Only 1/ν</source>
        <translation>Solo 1/ν</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Entrambi</translation>
    </message>
    <message>
        <source>C_c doubles, from 0.176 to 0.366, while 1/ν stays near 0.35. Seen from afar, a run of bonded neighbours is just one larger site. Exponents describe the view from afar, so they ignore such details. This is called universality.</source>
        <translation>C_c raddoppia, da 0,176 a 0,366, mentre 1/ν resta vicino a 0,35. Da lontano, una fila di vicini legati è solo un sito più grande. Gli esponenti descrivono la vista da lontano, e ignorano questi dettagli. Si chiama universalità.</translation>
    </message>
    <message>
        <source>Here neighbours bond with a chance of their own, p_1, and C sets only the longer bonds. Note C_c and 1/ν in the result box.</source>
        <translation>Qui i vicini si legano con una probabilità propria, p_1, e C fissa solo i legami più lunghi. Annota C_c e 1/ν dal riquadro del risultato.</translation>
    </message>
    <message>
        <source>Gradually</source>
        <translation>Gradualmente</translation>
    </message>
    <message>
        <source>Only by a jump</source>
        <translation>Solo con un salto</translation>
    </message>
    <message>
        <source>It jumps at C_c ≈ 1.27, from 0 to nearly nine tenths of all sites. Finite chains round the jump off, and their curves steepen only with the logarithm of N. That is why C_c has a much larger error here than at smaller σ.</source>
        <translation>Salta a C_c ≈ 1,27, da 0 a quasi nove decimi dei siti. Le catene finite smussano il salto, e le loro curve diventano più ripide solo con il logaritmo di N. Per questo qui C_c ha un errore molto più grande che a σ minore.</translation>
    </message>
    <message>
        <source>Align most of them</source>
        <translation>Allinearne quasi tutti</translation>
    </message>
    <message>
        <source>Mix them up</source>
        <translation>Mescolarli</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Niente</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nessuno</translation>
    </message>
    <message>
        <source>One</source>
        <translation>Uno</translation>
    </message>
    <message>
        <source>One for each pair</source>
        <translation>Uno per coppia</translation>
    </message>
    <message>
        <source>3.0</source>
        <translation>3,0</translation>
    </message>
    <message>
        <source>4.3</source>
        <translation>4,3</translation>
    </message>
    <message>
        <source>5.0</source>
        <translation>5,0</translation>
    </message>
    <message>
        <source>Each point is the C at which the curves of two successive sizes cross. The chains are short here, from N = 16 up. The band is C_c with its error.</source>
        <translation>Ogni punto è il C a cui si incrociano le curve di due taglie successive. Qui le catene sono corte, da N = 16 in su. La banda è C_c con il suo errore.</translation>
    </message>
    <message>
        <source>The power at the threshold (Fig. 5)</source>
        <translation>La potenza alla soglia (fig. 5)</translation>
    </message>
    <message>
        <source>Wait for the rings. Then switch on “Published values”, which are those of the chain.</source>
        <translation>Aspetta i cerchi vuoti. Poi attiva «Valori pubblicati», che sono quelli della catena.</translation>
    </message>
    <message>
        <source>In a plane of L × L sites, a pair bonds with probability C/r^{2+σ}. The paper expects that in d dimensions 1/(dν) depends on σ/d alone, and leaves the test open. The rings are being measured in the plane.</source>
        <translation>In un piano di L × L siti, una coppia si lega con probabilità C/r^{2+σ}. L&apos;articolo si aspetta che in d dimensioni 1/(dν) dipenda solo da σ/d, ma non lo verifica. I cerchi vuoti vengono misurati nel piano.</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>%1 is not a whole number from %2 to %3.</source>
        <translation>%1 non è un numero intero da %2 a %3.</translation>
    </message>
    <message>
        <source>The study has no size %1. Its sizes are %2.</source>
        <translation>Lo studio non ha la taglia %1. Le sue taglie sono %2.</translation>
    </message>
    <message>
        <source>The power must be from −%1 to %1.</source>
        <translation>La potenza deve essere tra −%1 e %1.</translation>
    </message>
    <message>
        <source>Each σ of a scan has its own power. Leave this option out.</source>
        <translation>Ogni σ di una scansione ha la propria potenza. Ometti questa opzione.</translation>
    </message>
    <message>
        <source>Print the estimates of a saved study or scan as JSON.</source>
        <translation>Stampa in JSON le stime di uno studio o di una scansione salvati.</translation>
    </message>
    <message>
        <source>Prints the threshold, the exponents and the crossings of a saved study as JSON.
For a scan they are listed under “rows”, one entry for each σ.</source>
        <translation>Stampa in JSON la soglia, gli esponenti e gli incroci di uno studio salvato.
Per una scansione sono elencati sotto «rows», una voce per ogni σ.</translation>
    </message>
    <message>
        <source>Another program has written %1, so this work is kept in %2.</source>
        <translation>Un altro programma ha scritto %1, quindi questo lavoro è conservato in %2.</translation>
    </message>
    <message>
        <source>Cannot write to standard output: %1.</source>
        <translation>Impossibile scrivere sullo standard output: %1.</translation>
    </message>
    <message>
        <source>Find the threshold and the exponents, and print them as JSON.</source>
        <translation>Trova la soglia e gli esponenti, e li stampa in JSON.</translation>
    </message>
    <message>
        <source>Usage: lrperc-cli %1 %2</source>
        <translation>Uso: lrperc-cli %1 %2</translation>
    </message>
    <message>
        <source>%1 is not a command. Begin with one of: %2.</source>
        <translation>%1 non è un comando. Inizia con uno di questi: %2.</translation>
    </message>
    <message>
        <source>A file is missing. Usage: lrperc-cli %1 %2</source>
        <translation>Manca un file. Uso: lrperc-cli %1 %2</translation>
    </message>
    <message>
        <source>%1 is not expected here. If it belongs to a list, put the whole list in quotation marks. Usage: lrperc-cli %2 %3</source>
        <translation>%1 non è previsto qui. Se fa parte di un elenco, metti tutto l&apos;elenco tra virgolette. Uso: lrperc-cli %2 %3</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Mostra questo aiuto.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Mostra la versione.</translation>
    </message>
    <message>
        <source>Give this option once, with two dashes.</source>
        <translation>Indica questa opzione una volta, con due trattini.</translation>
    </message>
    <message>
        <source>This option does not apply to “%1”. “lrperc-cli %1 --help” lists those that do.</source>
        <translation>Questa opzione non vale per «%1». «lrperc-cli %1 --help» elenca quelle valide.</translation>
    </message>
    <message>
        <source>A command is missing.</source>
        <translation>Manca un comando.</translation>
    </message>
    <message>
        <source>%1 is not known. Choose one of: %2.</source>
        <translation>%1 è sconosciuto. Scegli tra: %2.</translation>
    </message>
    <message>
        <source>Print the curves or results of a saved study or scan.</source>
        <translation>Stampa le curve o i risultati di uno studio o di una scansione salvati.</translation>
    </message>
    <message>
        <source>Prints the curves of a saved study as CSV, or the row for each σ of a scan.</source>
        <translation>Stampa in CSV le curve di uno studio salvato, o la riga di ogni σ di una scansione.</translation>
    </message>
    <message>
        <source>curves or results (default: curves; for a scan, results).</source>
        <translation>curves o results (predefinito: curves; per una scansione, results).</translation>
    </message>
    <message>
        <source>%1 exists already. Continue it with “lrperc-cli resume”, choose another name, or add --force to replace it.</source>
        <translation>%1 esiste già. Continualo con «lrperc-cli resume», scegli un altro nome o aggiungi --force per sostituirlo.</translation>
    </message>
    <message>
        <source>The results so far are printed. Any earlier save of the file is intact.</source>
        <translation>Vengono stampati i risultati ottenuti finora. I salvataggi precedenti del file sono intatti.</translation>
    </message>
    <message>
        <source>The work so far is in %1; “lrperc-cli resume” continues it.</source>
        <translation>Il lavoro svolto è in %1; «lrperc-cli resume» lo continua.</translation>
    </message>
    <message>
        <source>The results so far are printed.</source>
        <translation>Vengono stampati i risultati ottenuti finora.</translation>
    </message>
    <message>
        <source>Interrupted.</source>
        <translation>Interrotto.</translation>
    </message>
    <message>
        <source>Interrupted while looking for the transition, before any result.</source>
        <translation>Interrotto durante la ricerca della transizione, prima di ogni risultato.</translation>
    </message>
    <message>
        <source>The language of messages: %1 (default: en).</source>
        <translation>La lingua dei messaggi: %1 (predefinita: en).</translation>
    </message>
    <message>
        <source>This lrperc-cli was built without MPI, so every process would repeat the same work. Start one process, or build it again with Open MPI installed.</source>
        <translation>Questo lrperc-cli è stato compilato senza MPI, quindi ogni processo ripeterebbe lo stesso lavoro. Avvia un solo processo, o ricompilalo con Open MPI installato.</translation>
    </message>
    <message>
        <source>Name the file for the pooled study.</source>
        <translation>Indica il file per lo studio unito.</translation>
    </message>
    <message>
        <source>Cannot merge %1 with what comes before it. %2</source>
        <translation>Impossibile unire %1 a ciò che precede. %2</translation>
    </message>
    <message>
        <source>%1 realizations, %2 a second</source>
        <translation>%1 realizzazioni, %2 al secondo</translation>
    </message>
    <message>
        <source>Measuring from %1 to %2, sizes up to %3</source>
        <translation>Misura da %1 a %2, taglie fino a %3</translation>
    </message>
    <message>
        <source>Searching from %1 to %2, sizes up to %3</source>
        <translation>Ricerca da %1 a %2, taglie fino a %3</translation>
    </message>
    <message>
        <source>σ = %1, %2 of %3</source>
        <translation>σ = %1, %2 di %3</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>ancora %1</translation>
    </message>
    <message>
        <source>The file holds %1 realizations already. Give the new total, which is at least that many.</source>
        <translation>Il file contiene già %1 realizzazioni. Indica il nuovo totale, che deve essere almeno questo.</translation>
    </message>
    <message>
        <source>The study has its %1 realizations. --realizations or --seconds adds more.</source>
        <translation>Lo studio ha già le sue %1 realizzazioni. --realizations o --seconds ne aggiunge altre.</translation>
    </message>
    <message>
        <source>Continue a saved study or scan in place.</source>
        <translation>Continua nello stesso file uno studio o una scansione salvati.</translation>
    </message>
    <message>
        <source>Simulate and print the curves as CSV.</source>
        <translation>Simula e stampa le curve in CSV.</translation>
    </message>
    <message>
        <source>Simulates every size at every grid point and prints the curves as CSV.
It stops at the first of --realizations and --seconds; with neither, at
10000 realizations or 10 seconds. The same seed and number of realizations
give the same output on any number of threads.</source>
        <translation>Simula ogni taglia in ogni punto della griglia e stampa le curve in CSV.
Si ferma al primo tra --realizations e --seconds; senza nessuno dei due, a
10000 realizzazioni o 10 secondi. Lo stesso seme e lo stesso numero di
realizzazioni danno lo stesso output con qualsiasi numero di thread.</translation>
    </message>
    <message>
        <source>The model “%1” has no σ to scan. Use “lrperc-cli critical”.</source>
        <translation>Il modello «%1» non ha un σ da scandire. Usa «lrperc-cli critical».</translation>
    </message>
    <message>
        <source>A scan takes from 1 to %1 values of σ.</source>
        <translation>Una scansione accetta da 1 a %1 valori di σ.</translation>
    </message>
    <message>
        <source>Find the threshold for each σ of a list, and print CSV rows.</source>
        <translation>Trova la soglia per ogni σ di un elenco e stampa righe CSV.</translation>
    </message>
    <message>
        <source>Values of σ, such as 0.1,1/3,0.5 or 0.1:0.9:9 (default for the chain: the 20 of the published table).</source>
        <translation>Valori di σ, come 0.1,1/3,0.5 o 0.1:0.9:9 (predefiniti per la catena: i 20 della tabella pubblicata).</translation>
    </message>
    <message>
        <source>A batch is too large for an MPI message. Use more processes or fewer grid points.</source>
        <translation>Un lotto è troppo grande per un messaggio MPI. Usa più processi o meno punti di griglia.</translation>
    </message>
    <message>
        <source>MPI rank %1 failed. %2</source>
        <translation>Il rank MPI %1 non è riuscito. %2</translation>
    </message>
    <message>
        <source>The processes cannot reach each other, so each would repeat the same work. Start them with the mpirun of the MPI library that lrperc-cli was built with.</source>
        <translation>I processi non riescono a comunicare, quindi ognuno ripeterebbe lo stesso lavoro. Avviali con l&apos;mpirun della libreria MPI con cui è stato compilato lrperc-cli.</translation>
    </message>
    <message>
        <source>The MPI ranks run different versions of lrperc-cli.</source>
        <translation>I rank MPI eseguono versioni diverse di lrperc-cli.</translation>
    </message>
    <message>
        <source>The system: %1 (default: chain).</source>
        <translation>Il sistema: %1 (predefinito: chain).</translation>
    </message>
    <message>
        <source>open or periodic (default: open).</source>
        <translation>open o periodic (predefinito: open).</translation>
    </message>
    <message>
        <source>Values of C, p or K: MIN:MAX:POINTS or one value (default: around the transition).</source>
        <translation>Valori di C, p o K: MIN:MAX:POINTS o un solo valore (predefinito: attorno alla transizione).</translation>
    </message>
    <message>
        <source>The seed of all random numbers (default: random, and reported).</source>
        <translation>Il seme di tutti i numeri casuali (predefinito: casuale, e viene riportato).</translation>
    </message>
    <message>
        <source>Worker threads (default: one for each core).</source>
        <translation>Thread di lavoro (predefinito: uno per core).</translation>
    </message>
    <message>
        <source>Stop at exactly this many realizations or measured sweeps of each size.</source>
        <translation>Fermati esattamente a questo numero di realizzazioni o sweep misurati per taglia.</translation>
    </message>
    <message>
        <source>Stop after this many seconds, or a time such as 30min or 8h.</source>
        <translation>Fermati dopo questi secondi, o dopo un tempo come 30min o 8h.</translation>
    </message>
    <message>
        <source>Keep the work in this .lrperc file.</source>
        <translation>Conserva il lavoro in questo file .lrperc.</translation>
    </message>
    <message>
        <source>Let --output replace an existing file.</source>
        <translation>Consenti a --output di sostituire un file esistente.</translation>
    </message>
    <message>
        <source>Give a file name, such as study.lrperc.</source>
        <translation>Indica un nome di file, come study.lrperc.</translation>
    </message>
    <message>
        <source>This option writes a study, such as study.lrperc. lrperc-cli prints CSV to standard output: write “&gt; curves.csv”.</source>
        <translation>Questa opzione scrive uno studio, come study.lrperc. lrperc-cli stampa il CSV sullo standard output: scrivi «&gt; curves.csv».</translation>
    </message>
    <message>
        <source>There is no option %1 here. --help lists the options.</source>
        <translation>Qui non esiste l&apos;opzione %1. --help elenca le opzioni.</translation>
    </message>
    <message>
        <source>A value is missing before %1.</source>
        <translation>Manca un valore prima di %1.</translation>
    </message>
    <message>
        <source>This option is given more than once, with different values.</source>
        <translation>Questa opzione è indicata più volte, con valori diversi.</translation>
    </message>
    <message>
        <source>Memory ran out. Use smaller sizes or fewer threads.</source>
        <translation>La memoria è esaurita. Usa taglie più piccole o meno thread.</translation>
    </message>
    <message>
        <source>%1 is not one of the languages %2.</source>
        <translation>%1 non è una delle lingue %2.</translation>
    </message>
    <message>
        <source>Explorer for one-dimensional long-range percolation.</source>
        <translation>Esploratore della percolazione unidimensionale a lungo raggio.</translation>
    </message>
    <message>
        <source>One of %1; the default is the system&apos;s.</source>
        <translation>Una tra %1; la predefinita è quella del sistema.</translation>
    </message>
    <message>
        <source>Start in presentation mode.</source>
        <translation>Avvia in modalità presentazione.</translation>
    </message>
    <message>
        <source>Save the live window as a PNG file and exit.</source>
        <translation>Salva la finestra in esecuzione come file PNG ed esci.</translation>
    </message>
    <message>
        <source>How long to run before the screenshot (default 2).</source>
        <translation>Per quanto eseguire prima della schermata (predefinito: 2).</translation>
    </message>
    <message>
        <source>%1 exists already. Add --force to overwrite it.</source>
        <translation>%1 esiste già. Aggiungi --force per sovrascriverlo.</translation>
    </message>
    <message>
        <source>It needs --screenshot.</source>
        <translation>Richiede --screenshot.</translation>
    </message>
    <message>
        <source>The wait must be between 0 and %1 seconds.</source>
        <translation>L&apos;attesa deve essere tra 0 e %1 secondi.</translation>
    </message>
    <message>
        <source>It cannot be given together with a file.</source>
        <translation>Non si può indicare insieme a un file.</translation>
    </message>
    <message>
        <source>It cannot be given together with a lesson.</source>
        <translation>Non si può indicare insieme a una lezione.</translation>
    </message>
    <message>
        <source>%1 is not one of the lessons %2.</source>
        <translation>%1 non è una delle lezioni %2.</translation>
    </message>
    <message>
        <source>There is no display. Use lrperc-cli, or --screenshot for a picture of the window.</source>
        <translation>Non c&apos;è uno schermo. Usa lrperc-cli, o --screenshot per un&apos;immagine della finestra.</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>Like the &amp;desktop</source>
        <translation>Come il &amp;desktop</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Chiaro</translation>
    </message>
    <message>
        <source>D&amp;ark</source>
        <translation>&amp;Scuro</translation>
    </message>
    <message>
        <source>Like the &amp;system</source>
        <translation>Come il &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Lingua</translation>
    </message>
    <message>
        <source>A collapse needs two sizes with error bars and at least four grid points.</source>
        <translation>Un collasso richiede due taglie con barre d&apos;errore e almeno quattro punti di griglia.</translation>
    </message>
    <message>
        <source>The fit found no collapse inside the window. Centre the window on the crossing, or start the sliders closer to a collapse.</source>
        <translation>Il fit non ha trovato un collasso nell&apos;intervallo. Centra l&apos;intervallo sull&apos;incrocio, o avvicina i cursori a un collasso.</translation>
    </message>
    <message>
        <source>A crossing needs at least two sizes. Add another size.</source>
        <translation>Un incrocio richiede almeno due taglie. Aggiungi un&apos;altra taglia.</translation>
    </message>
    <message>
        <source>A crossing needs a range of %1, not one value. Give a window.</source>
        <translation>Un incrocio richiede più valori di %1, non uno solo. Indica un intervallo.</translation>
    </message>
    <message>
        <source>There is too little data for error bars. Run for longer.</source>
        <translation>I dati sono troppo pochi per le barre d&apos;errore. Simula più a lungo.</translation>
    </message>
    <message>
        <source>With this power of %1 the curves do not cross in the window. Try the power %2.</source>
        <translation>Con questa potenza di %1 le curve non si incrociano nell&apos;intervallo. Prova la potenza %2.</translation>
    </message>
    <message>
        <source>The curves do not differ significantly on both sides of a crossing. Run for longer, widen the window, or use sizes further apart.</source>
        <translation>Le curve non differiscono in modo significativo ai due lati di un incrocio. Simula più a lungo, allarga l&apos;intervallo o usa taglie più distanti.</translation>
    </message>
    <message>
        <source>δη needs at least three sizes with clearly different slopes. Add a size, or run for longer.</source>
        <translation>δη richiede almeno tre taglie con pendenze chiaramente diverse. Aggiungi una taglia o simula più a lungo.</translation>
    </message>
    <message>
        <source>1/ν needs the slopes of two curves at the threshold, and the grid or the noise hides them. Use more points around the crossing, or run for longer.</source>
        <translation>1/ν richiede le pendenze di due curve alla soglia, e la griglia o il rumore le nascondono. Usa più punti attorno all&apos;incrocio o simula più a lungo.</translation>
    </message>
    <message>
        <source>The polynomial scaling fit did not converge. Use more points around the crossing.</source>
        <translation>Il fit polinomiale di scaling non converge. Usa più punti attorno all&apos;incrocio.</translation>
    </message>
    <message>
        <source>The crossings tend to %1 = %2; the error covers the noise and the drift with size.</source>
        <translation>Gli incroci tendono a %1 = %2; l&apos;errore copre il rumore e la deriva con la taglia.</translation>
    </message>
    <message>
        <source>Two sizes cannot show the drift, so the error assumes a typical one. Add a size.</source>
        <translation>Due taglie non mostrano la deriva, quindi l&apos;errore ne suppone una tipica. Aggiungi una taglia.</translation>
    </message>
    <message>
        <source>Crossings mark the threshold only under the power %1, and exponents are estimated only there.</source>
        <translation>Gli incroci segnano la soglia solo con la potenza %1, e solo con essa si stimano gli esponenti.</translation>
    </message>
    <message>
        <source>Give between 1 and %1 sizes, not %2.</source>
        <translation>Indica da 1 a %1 taglie, non %2.</translation>
    </message>
    <message>
        <source>Each size must be between %1 and %2, not %3.</source>
        <translation>Ogni taglia deve essere tra %1 e %2, non %3.</translation>
    </message>
    <message>
        <source>Sizes must rise, with none given twice.</source>
        <translation>Le taglie devono essere crescenti, senza ripetizioni.</translation>
    </message>
    <message>
        <source>%1 must be between 0 and %2, not %3.</source>
        <translation>%1 deve essere tra 0 e %2, non %3.</translation>
    </message>
    <message>
        <source>The grid must have between 1 and %1 points, not %2.</source>
        <translation>La griglia deve avere da 1 a %1 punti, non %2.</translation>
    </message>
    <message>
        <source>A range needs between 2 and %1 points.</source>
        <translation>Un intervallo richiede da 2 a %1 punti.</translation>
    </message>
    <message>
        <source>The lower end of the range, %1, must be below its upper end, %2.</source>
        <translation>L&apos;estremo inferiore dell&apos;intervallo, %1, deve essere minore di quello superiore, %2.</translation>
    </message>
    <message>
        <source>The number of threads must be between 1 and %1, not %2.</source>
        <translation>Il numero di thread deve essere tra 1 e %1, non %2.</translation>
    </message>
    <message>
        <source>The number of realizations must be between 1 and %1, not %2.</source>
        <translation>Il numero di realizzazioni deve essere tra 1 e %1, non %2.</translation>
    </message>
    <message>
        <source>The time must be above 0 and at most %1 seconds, not %2.</source>
        <translation>Il tempo deve essere maggiore di 0 e al massimo di %1 secondi, non %2.</translation>
    </message>
    <message>
        <source>With the thread count at %1 this study needs about %2 GiB of memory, and %3 GiB are available. Use smaller sizes or fewer threads.</source>
        <translation>Con %1 thread questo studio richiede circa %2 GiB di memoria, e ne sono disponibili %3 GiB. Usa taglie più piccole o meno thread.</translation>
    </message>
    <message>
        <source>%1 is not of the form MIN:MAX:POINTS, such as 0.2:0.3:65.</source>
        <translation>%1 non ha la forma MIN:MAX:POINTS, come 0.2:0.3:65.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: a comma may be a decimal mark or a separator. Use decimal points, or semicolons between the values.</source>
        <translation>%1 è ambiguo: una virgola può essere un segno decimale o un separatore. Usa il punto decimale, o il punto e virgola tra i valori.</translation>
    </message>
    <message>
        <source>The range %1 needs at least two points.</source>
        <translation>L&apos;intervallo %1 richiede almeno due punti.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it may be one size or several. Write a size without separators, such as 1000 or 2.5k, and put semicolons between sizes.</source>
        <translation>%1 è ambiguo: può essere una taglia o più d&apos;una. Scrivi ogni taglia senza separatori, come 1000 o 2.5k, e metti il punto e virgola tra le taglie.</translation>
    </message>
    <message>
        <source>Give at least one size, from %1 to %2.</source>
        <translation>Indica almeno una taglia, da %1 a %2.</translation>
    </message>
    <message>
        <source>Give at least one σ, from 0 to %1.</source>
        <translation>Indica almeno un σ, da 0 a %1.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it may have decimals or a thousands separator. For the larger number write %2.</source>
        <translation>%1 è ambiguo: può avere decimali o un separatore delle migliaia. Per il numero maggiore scrivi %2.</translation>
    </message>
    <message>
        <source>%1 is not a number such as 0.5, 1/3 or 5e-1.</source>
        <translation>%1 non è un numero come 0.5, 1/3 o 5e-1.</translation>
    </message>
    <message>
        <source>%1 divides by zero.</source>
        <translation>%1 divide per zero.</translation>
    </message>
    <message>
        <source>%1 is too large or too close to zero.</source>
        <translation>%1 è troppo grande o troppo vicino a zero.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it may be minutes or millions. For minutes write “min”.</source>
        <translation>%1 è ambiguo: possono essere minuti o milioni. Per i minuti scrivi «min».</translation>
    </message>
    <message>
        <source>%1 is not a model. Choose one of: %2.</source>
        <translation>%1 non è un modello. Scegli tra: %2.</translation>
    </message>
    <message>
        <source>%1 is not a boundary. Choose one of: %2.</source>
        <translation>%1 non è una condizione al bordo. Scegli tra: %2.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>Impossibile scrivere %1: %2.</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>è una cartella</translation>
    </message>
    <message>
        <source>it is not a regular file</source>
        <translation>non è un file regolare</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>la sua cartella non esiste</translation>
    </message>
    <message>
        <source>its name is too long</source>
        <translation>il suo nome è troppo lungo</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>Impossibile leggere %1: %2.</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>il file non esiste</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MiB</source>
        <translation>supera il limite di %1 MiB</translation>
    </message>
    <message>
        <source>The file is damaged: its brackets are nested too deeply.</source>
        <translation>Il file è danneggiato: le sue parentesi sono annidate troppo a fondo.</translation>
    </message>
    <message>
        <source>The file is damaged: line %1 has a value that is not a finite number.</source>
        <translation>Il file è danneggiato: la riga %1 ha un valore che non è un numero finito.</translation>
    </message>
    <message>
        <source>The file is cut short: it ends in the middle of its data.</source>
        <translation>Il file è troncato: finisce a metà dei suoi dati.</translation>
    </message>
    <message>
        <source>The file is damaged: line %1 is not valid JSON (%2).</source>
        <translation>Il file è danneggiato: la riga %1 non è JSON valido (%2).</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Il file è vuoto.</translation>
    </message>
    <message>
        <source>The file has another format: it is not an lrperc study.</source>
        <translation>Il file ha un altro formato: non è uno studio di lrperc.</translation>
    </message>
    <message>
        <source>%1 must be an object.</source>
        <translation>%1 deve essere un oggetto.</translation>
    </message>
    <message>
        <source>%1 must be text.</source>
        <translation>%1 deve essere un testo.</translation>
    </message>
    <message>
        <source>%1 must be true or false.</source>
        <translation>%1 deve essere true o false.</translation>
    </message>
    <message>
        <source>%1 must be a finite number from %2 to %3.</source>
        <translation>%1 deve essere un numero finito da %2 a %3.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3.</source>
        <translation>%1 deve essere un numero intero da %2 a %3.</translation>
    </message>
    <message>
        <source>%1 must be the digits of a 64-bit number, in quotation marks.</source>
        <translation>%1 deve contenere le cifre di un numero a 64 bit, tra virgolette.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Manca %1.</translation>
    </message>
    <message>
        <source>The file is damaged: %1</source>
        <translation>Il file è danneggiato: %1</translation>
    </message>
    <message>
        <source>%1 must be a list of length %2.</source>
        <translation>%1 deve essere un elenco di lunghezza %2.</translation>
    </message>
    <message>
        <source>%1 must be a list of %2 to %3 entries.</source>
        <translation>%1 deve essere un elenco con un numero di voci da %2 a %3.</translation>
    </message>
    <message>
        <source>The parameters differ: %1 is %2 in one study and %3 in the other. Run every part with the same %1.</source>
        <translation>I parametri differiscono: %1 è %2 in uno studio e %3 nell&apos;altro. Esegui ogni parte con lo stesso valore di %1.</translation>
    </message>
    <message>
        <source>Both studies hold the realizations of seed %1, which would be counted twice. Give every part a seed of its own, and merge it once.</source>
        <translation>Entrambi gli studi contengono le realizzazioni del seme %1, che verrebbero contate due volte. Dai a ogni parte un proprio seme e uniscila una sola volta.</translation>
    </message>
    <message>
        <source>A study can pool at most %1 seeds.</source>
        <translation>Uno studio può unire al massimo %1 semi.</translation>
    </message>
    <message>
        <source>A study can hold at most %1 realizations of a size.</source>
        <translation>Uno studio può contenere al massimo %1 realizzazioni per taglia.</translation>
    </message>
    <message>
        <source>This σ has not been simulated yet. Resume the scan.</source>
        <translation>Questo σ non è ancora stato simulato. Riprendi la scansione.</translation>
    </message>
    <message>
        <source>The file&apos;s parameters are not allowed. %1</source>
        <translation>I parametri del file non sono ammessi. %1</translation>
    </message>
    <message>
        <source>%1 must ascend without repeats.</source>
        <translation>%1 deve essere crescente e senza ripetizioni.</translation>
    </message>
    <message>
        <source>%1 repeats a seed, so its realizations are counted twice.</source>
        <translation>%1 ripete un seme, quindi le sue realizzazioni sono contate due volte.</translation>
    </message>
    <message>
        <source>%1 has sums but no realizations.</source>
        <translation>%1 ha delle somme ma nessuna realizzazione.</translation>
    </message>
    <message>
        <source>%1 is not a state of this system.</source>
        <translation>%1 non è uno stato di questo sistema.</translation>
    </message>
    <message>
        <source>%1 must be %2.</source>
        <translation>%1 deve essere %2.</translation>
    </message>
    <message>
        <source>the counts in %1 do not add up to the realizations of the sources.</source>
        <translation>la somma dei conteggi in %1 non dà le realizzazioni delle fonti.</translation>
    </message>
    <message>
        <source>%1 has no σ to scan.</source>
        <translation>%1 non ha un σ da scandire.</translation>
    </message>
    <message>
        <source>%1 holds a study of other parameters.</source>
        <translation>%1 contiene uno studio con altri parametri.</translation>
    </message>
    <message>
        <source>The file has format version %1 and this program reads up to version %2. Open it with a newer lrperc.</source>
        <translation>Il file ha la versione di formato %1 e questo programma legge fino alla %2. Aprilo con un lrperc più recente.</translation>
    </message>
    <message>
        <source>%1 must be “study” or “scan”.</source>
        <translation>%1 deve essere «study» o «scan».</translation>
    </message>
    <message>
        <source>Cannot open %1. %2</source>
        <translation>Impossibile aprire %1. %2</translation>
    </message>
    <message>
        <source>%1 holds a scan over σ, not a single study.</source>
        <translation>%1 contiene una scansione in σ, non un singolo studio.</translation>
    </message>
    <message>
        <source>The study is too large for a file, which holds up to %1 MiB. Use fewer grid points, or fewer or smaller sizes.</source>
        <translation>Lo studio è troppo grande per un file, che contiene fino a %1 MiB. Usa meno punti di griglia, oppure meno taglie o più piccole.</translation>
    </message>
    <message>
        <source>Long-range percolation</source>
        <translation>Percolazione a lungo raggio</translation>
    </message>
    <message>
        <source>At σ = 0 a long enough chain percolates at any C above 0, so there is no threshold to find. Try a σ between 0 and 1.</source>
        <translation>A σ = 0 una catena abbastanza lunga percola per ogni C sopra 0, quindi non c&apos;è una soglia. Prova un σ tra 0 e 1.</translation>
    </message>
    <message>
        <source>For σ ≥ 1 the chain percolates only at C = 1, so there is no threshold below it. Try a σ between 0 and 1.</source>
        <translation>Per σ ≥ 1 la catena percola solo a C = 1, quindi sotto non c&apos;è una soglia. Prova un σ tra 0 e 1.</translation>
    </message>
    <message>
        <source>At small σ the Q_G curves cross far from the threshold, or not at all, so C_c and 1/ν come from S alone.</source>
        <translation>A σ piccolo le curve di Q_G si incrociano lontano dalla soglia, o per niente, quindi C_c e 1/ν vengono solo da S.</translation>
    </message>
    <message>
        <source>Near σ = 1/3 logarithmic corrections bias every estimate of 1/ν; its error has been widened.</source>
        <translation>Vicino a σ = 1/3 le correzioni logaritmiche distorcono ogni stima di 1/ν; il suo errore è stato ampliato.</translation>
    </message>
    <message>
        <source>Long-range Ising chain</source>
        <translation>Catena di Ising a lungo raggio</translation>
    </message>
    <message>
        <source>At σ = 0 a long enough chain orders at any K above 0, so there is no transition to find. Try a σ above 0 and up to 1.</source>
        <translation>A σ = 0 una catena abbastanza lunga si ordina per ogni K sopra 0, quindi non c&apos;è transizione. Prova un σ sopra 0 e fino a 1.</translation>
    </message>
    <message>
        <source>For σ &gt; 1 the Ising chain orders at no finite K. Try a σ above 0 and up to 1.</source>
        <translation>Per σ &gt; 1 la catena di Ising non si ordina per nessun K finito. Prova un σ sopra 0 e fino a 1.</translation>
    </message>
    <message>
        <source>In and near the mean-field range, σ &lt; 1/2, crossings of the Binder ratio drift strongly, so K_c and 1/ν come from χ alone.</source>
        <translation>Nella regione di campo medio, σ &lt; 1/2, e vicino a essa, gli incroci del rapporto di Binder si spostano molto, quindi K_c e 1/ν vengono solo da χ.</translation>
    </message>
    <message>
        <source>Near σ = 1/2, where mean field ends, logarithmic corrections bias every estimate of 1/ν; its error has been widened. At small sizes they also raise δη.</source>
        <translation>Vicino a σ = 1/2, dove finisce il campo medio, le correzioni logaritmiche distorcono ogni stima di 1/ν; il suo errore è stato ampliato. Alle taglie piccole aumentano anche δη.</translation>
    </message>
    <message>
        <source>Close to σ = 1 the curves approach their limit only logarithmically; the errors have been widened.</source>
        <translation>Vicino a σ = 1 le curve tendono al limite solo in modo logaritmico; gli errori sono stati ampliati.</translation>
    </message>
    <message>
        <source>Square-lattice percolation</source>
        <translation>Percolazione su reticolo quadrato</translation>
    </message>
    <message>
        <source>Time to draw one realization</source>
        <translation>Tempo per una realizzazione</translation>
    </message>
    <message>
        <source>Timing…</source>
        <translation>Misura in corso…</translation>
    </message>
    <message>
        <source>Both methods are timed now, on one core of this computer. The lines grow as N and as N^2.</source>
        <translation>I due metodi sono cronometrati ora, su un core di questo computer. Le linee crescono come N e come N^2.</translation>
    </message>
    <message>
        <source>sites N</source>
        <translation>siti N</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>secondi</translation>
    </message>
    <message>
        <source>skip sampling</source>
        <translation>a salti</translation>
    </message>
    <message>
        <source>scan of all pairs</source>
        <translation>coppia per coppia</translation>
    </message>
    <message>
        <source>Skipping is %1× as fast at N = %2</source>
        <translation>Saltare è %1× più veloce a N = %2</translation>
    </message>
    <message>
        <source>An image of %1 × %2 pixels is too large. Lower the size or the resolution.</source>
        <translation>Un&apos;immagine di %1 × %2 pixel è troppo grande. Riduci le dimensioni o la risoluzione.</translation>
    </message>
    <message>
        <source>samples: %1</source>
        <translation>campioni: %1</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>misurato</translation>
    </message>
    <message>
        <source>Cluster sizes</source>
        <translation>Taglie dei cluster</translation>
    </message>
    <message>
        <source>n_s is the number of clusters of size s for each site. At the threshold it follows a power law; below, it is cut off, and above, the giant cluster stands apart on the right.</source>
        <translation>n_s è il numero di cluster di taglia s per sito. Alla soglia segue una legge di potenza; sotto è troncato, e sopra il cluster gigante resta isolato a destra.</translation>
    </message>
    <message>
        <source>cluster size s</source>
        <translation>taglia del cluster s</translation>
    </message>
    <message>
        <source>critical slope −%1</source>
        <translation>pendenza critica −%1</translation>
    </message>
    <message>
        <source>Lengths of candidate bonds</source>
        <translation>Lunghezze dei legami candidati</translation>
    </message>
    <message>
        <source>Bond lengths</source>
        <translation>Lunghezze dei legami</translation>
    </message>
    <message>
        <source>The number of bonds of length r for each site. The line is exact: the probability of a bond times the number of pairs that far apart, which falls to zero at the full length of an open chain.</source>
        <translation>Il numero di legami di lunghezza r per sito. La linea è esatta: la probabilità di un legame per il numero di coppie a quella distanza, che va a zero alla lunghezza totale di una catena aperta.</translation>
    </message>
    <message>
        <source>bond length r</source>
        <translation>lunghezza del legame r</translation>
    </message>
    <message>
        <source>bonds per site</source>
        <translation>legami per sito</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>esatto</translation>
    </message>
    <message>
        <source>Draw candidates</source>
        <translation>Estrai i candidati</translation>
    </message>
    <message>
        <source>Keep equal spins</source>
        <translation>Tieni spin uguali</translation>
    </message>
    <message>
        <source>Colour clusters</source>
        <translation>Colora i cluster</translation>
    </message>
    <message>
        <source>Flip clusters</source>
        <translation>Inverti i cluster</translation>
    </message>
    <message>
        <source>candidate bonds: %1</source>
        <translation>legami candidati: %1</translation>
    </message>
    <message>
        <source>kept: %1</source>
        <translation>tenuti: %1</translation>
    </message>
    <message>
        <source>dropped: %1</source>
        <translation>scartati: %1</translation>
    </message>
    <message>
        <source>clusters: %1</source>
        <translation>cluster: %1</translation>
    </message>
    <message>
        <source>largest: %1</source>
        <translation>massimo: %1</translation>
    </message>
    <message>
        <source>flipped: %1 of %2</source>
        <translation>invertiti: %1 su %2</translation>
    </message>
    <message>
        <source>Update %1</source>
        <translation>Aggiornamento %1</translation>
    </message>
    <message>
        <source>Whole lattice</source>
        <translation>Reticolo intero</translation>
    </message>
    <message>
        <source>Possible bonds</source>
        <translation>Legami possibili</translation>
    </message>
    <message>
        <source>the likelier, the wider</source>
        <translation>più probabile, più spesso</translation>
    </message>
    <message>
        <source>This realization</source>
        <translation>Questa realizzazione</translation>
    </message>
    <message>
        <source>largest cluster: %1 of %2</source>
        <translation>cluster massimo: %1 su %2</translation>
    </message>
    <message>
        <source>bonds: %1</source>
        <translation>legami: %1</translation>
    </message>
    <message>
        <source>Length %1: open with probability %2</source>
        <translation>Lunghezza %1: aperto con probabilità %2</translation>
    </message>
    <message>
        <source>Spin up</source>
        <translation>Spin su</translation>
    </message>
    <message>
        <source>Spin down</source>
        <translation>Spin giù</translation>
    </message>
    <message>
        <source>Lone site</source>
        <translation>Sito isolato</translation>
    </message>
    <message>
        <source>Largest cluster: %1 sites (%2%)</source>
        <translation>Cluster massimo: %1 siti (%2%)</translation>
    </message>
    <message>
        <source>Cluster of %1 sites (%2%)</source>
        <translation>Cluster di %1 siti (%2%)</translation>
    </message>
    <message>
        <source>The curves appear with the first realizations.</source>
        <translation>Le curve compaiono con le prime realizzazioni.</translation>
    </message>
    <message>
        <source>Mismatch: %1 % (smaller is better)</source>
        <translation>Scarto: %1 % (minore è meglio)</translation>
    </message>
    <message>
        <source>No two curves overlap</source>
        <translation>Nessuna coppia di curve si sovrappone</translation>
    </message>
    <message>
        <source>crossing</source>
        <translation>incrocio</translation>
    </message>
    <message>
        <source>Crossing of %1 = %2 and %3</source>
        <translation>Incrocio di %1 = %2 e %3</translation>
    </message>
    <message>
        <source>Last crossing: %1</source>
        <translation>Ultimo incrocio: %1</translation>
    </message>
    <message>
        <source>No clear crossing yet</source>
        <translation>Ancora nessun incrocio netto</translation>
    </message>
    <message>
        <source>No crossing</source>
        <translation>Nessun incrocio</translation>
    </message>
    <message>
        <source>Click to leave out %1 = %2</source>
        <translation>Fai clic per escludere %1 = %2</translation>
    </message>
    <message>
        <source>fitted drift</source>
        <translation>deriva dal fit</translation>
    </message>
    <message>
        <source>%1 (mean of the pair)</source>
        <translation>%1 (media della coppia)</translation>
    </message>
    <message>
        <source>%1 at the crossing</source>
        <translation>%1 all&apos;incrocio</translation>
    </message>
    <message>
        <source>Schulman&apos;s bound</source>
        <translation>limite di Schulman</translation>
    </message>
    <message>
        <source>mean field</source>
        <translation>campo medio</translation>
    </message>
    <message>
        <source>ε-expansion</source>
        <translation>sviluppo in ε</translation>
    </message>
    <message>
        <source>effective dimension (from ν_{SR})</source>
        <translation>dimensione efficace (da ν_{SR})</translation>
    </message>
    <message>
        <source>near σ = 1</source>
        <translation>vicino a σ = 1</translation>
    </message>
    <message>
        <source>Click to explore this σ</source>
        <translation>Fai clic per esplorare questo σ</translation>
    </message>
    <message>
        <source>published (Table I)</source>
        <translation>pubblicato (tabella I)</translation>
    </message>
    <message>
        <source>this scan</source>
        <translation>questa scansione</translation>
    </message>
    <message>
        <source>this scan, from %1</source>
        <translation>questa scansione, da %1</translation>
    </message>
    <message>
        <source>The points appear during a scan.</source>
        <translation>I punti compaiono durante una scansione.</translation>
    </message>
    <message>
        <source>exact: %1</source>
        <translation>esatto: %1</translation>
    </message>
    <message>
        <source>No threshold</source>
        <translation>Nessuna soglia</translation>
    </message>
    <message>
        <source>No clear crossing</source>
        <translation>Nessun incrocio netto</translation>
    </message>
    <message>
        <source>The grid or the noise hides the slopes at the threshold, so a fit would have no honest error. Use more points around the crossing, or run for longer.</source>
        <translation>La griglia o il rumore nascondono le pendenze alla soglia, quindi un fit non avrebbe un errore affidabile. Usa più punti attorno all&apos;incrocio o simula più a lungo.</translation>
    </message>
    <message>
        <source>The threshold lies between %1 = %2 and %3.</source>
        <translation>La soglia è tra %1 = %2 e %3.</translation>
    </message>
    <message>
        <source>The threshold lies below %1 = %2.</source>
        <translation>La soglia è sotto %1 = %2.</translation>
    </message>
    <message>
        <source>The threshold lies above %1 = %2.</source>
        <translation>La soglia è sopra %1 = %2.</translation>
    </message>
    <message>
        <source>Run the grid %1 to settle it.</source>
        <translation>Simula la griglia %1 per stabilirlo.</translation>
    </message>
    <message>
        <source>The grid is too coarse to follow the curves where they cross.</source>
        <translation>La griglia è troppo rada per seguire le curve dove si incrociano.</translation>
    </message>
    <message>
        <source>The curves cross, but noise and the drift with size hide where. Run for longer, or use larger sizes.</source>
        <translation>Le curve si incrociano, ma il rumore e la deriva con la taglia nascondono dove. Simula più a lungo o usa taglie maggiori.</translation>
    </message>
    <message>
        <source>The coarse grid widens the error. The grid %1 would do better.</source>
        <translation>La griglia rada allarga l&apos;errore. La griglia %1 farebbe meglio.</translation>
    </message>
    <message>
        <source>With this power of %1 the crossings do not mark the threshold. Try the power %2.</source>
        <translation>Con questa potenza di %1 gli incroci non indicano la soglia. Prova la potenza %2.</translation>
    </message>
    <message>
        <source>The system would not start another thread. Use fewer threads.</source>
        <translation>Il sistema non ha avviato un altro thread. Usa meno thread.</translation>
    </message>
    <message>
        <source>This step failed through a fault in lrperc, not in your input. Please report the settings that led to it.</source>
        <translation>Questo passo è fallito per un difetto di lrperc, non per i tuoi dati. Segnala le impostazioni che lo hanno causato.</translation>
    </message>
    <message>
        <source>With so few realizations (%1) the errors are rough. Run at least %2.</source>
        <translation>Con così poche realizzazioni (%1) gli errori sono approssimativi. Simulane almeno %2.</translation>
    </message>
    <message>
        <source>%1 is impossible: at size %2 this bin&apos;s sum of %3 must be from %4 to %5, not %6.</source>
        <translation>%1 è impossibile: alla taglia %2 la somma di %3 di questo blocco deve essere tra %4 e %5, non %6.</translation>
    </message>
    <message>
        <source>So close to σ = 1 sizes converge only logarithmically and their curves merge rather than cross, so no value is given. Use σ up to 0.995.</source>
        <translation>Così vicino a σ = 1 le taglie convergono solo logaritmicamente e le curve si fondono invece di incrociarsi, quindi non viene dato alcun valore. Usa σ fino a 0,995.</translation>
    </message>
    <message>
        <source>At σ = 1 the Ising chain has a transition at finite K, but of the Kosterlitz-Thouless kind: curves merge rather than cross, and sizes converge only logarithmically, so no value is given. Use σ below 1.</source>
        <translation>A σ = 1 la catena di Ising ha una transizione a K finito, ma di tipo Kosterlitz-Thouless: le curve si fondono invece di incrociarsi e le taglie convergono solo logaritmicamente, quindi non viene dato alcun valore. Usa σ minore di 1.</translation>
    </message>
    <message>
        <source>Schulman proved that it cannot lie below 1/(2ζ(1+σ)).</source>
        <translation>Schulman ha dimostrato che non può stare sotto 1/(2ζ(1+σ)).</translation>
    </message>
    <message>
        <source>The effective-dimension curve is built on the short-range exponents ν_{SR} in 2 to 6 dimensions: 4/3, 0.8764, 0.6845, 0.5737 and 1/2.</source>
        <translation>La curva della dimensione efficace si basa sugli esponenti a corto raggio ν_{SR} da 2 a 6 dimensioni: 4/3; 0,8764; 0,6845; 0,5737 e 1/2.</translation>
    </message>
    <message>
        <source>Pool independent studies, or scans, into one.</source>
        <translation>Unisce studi, o scansioni, indipendenti in uno solo.</translation>
    </message>
    <message>
        <source>Pools studies that have the same parameters and different seeds, giving every
realization the same weight, and prints the pooled curves as CSV.
Scans are united row by row, and their rows are printed.</source>
        <translation>Unisce studi con gli stessi parametri e semi diversi, dando lo stesso peso a ogni
realizzazione, e stampa le curve unite come CSV.
Le scansioni sono unite riga per riga, e se ne stampano le righe.</translation>
    </message>
    <message>
        <source>Leave these sizes out of the analysis; “none” takes all back in.</source>
        <translation>Esclude queste taglie dall&apos;analisi; «none» le riprende tutte.</translation>
    </message>
    <message>
        <source>Cross S·N^X, or χ·N^X, in place of the model&apos;s own power, which is “default”.</source>
        <translation>Incrocia S·N^X, o χ·N^X, invece di usare la potenza del modello, che è «default».</translation>
    </message>
    <message>
        <source>In place of --realizations, a number for each of --sizes, smallest size first.</source>
        <translation>Al posto di --realizations, un numero per ogni taglia di --sizes, a partire dalla minore.</translation>
    </message>
    <message>
        <source>Give this option or --counts, not both.</source>
        <translation>Indica questa opzione o --counts, non entrambe.</translation>
    </message>
    <message>
        <source>Give --sizes, and one count for each size, with commas between.</source>
        <translation>Indica --sizes e un numero per ogni taglia, separati da virgole.</translation>
    </message>
    <message>
        <source>Every σ has had its time or its realizations. --realizations or --seconds adds more.</source>
        <translation>Ogni σ ha avuto il suo tempo o le sue realizzazioni. --realizations o --seconds ne aggiunge.</translation>
    </message>
    <message>
        <source>The model “%1” has no %2. Leave this option out.</source>
        <translation>Il modello «%1» non ha %2. Ometti questa opzione.</translation>
    </message>
    <message>
        <source>%1 must be between %2 and %3, not %4.</source>
        <translation>%1 deve essere tra %2 e %3, non %4.</translation>
    </message>
    <message>
        <source>%1 goes from %2 to %3.</source>
        <translation>%1 va da %2 a %3.</translation>
    </message>
    <message>
        <source>Runs on different windows together give %1; the error covers the noise and the drift with size.</source>
        <translation>Simulazioni su intervalli diversi danno insieme %1; l&apos;errore copre il rumore e la deriva con la taglia.</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>non indicato</translation>
    </message>
    <message>
        <source>A scan holds at most %1 studies. With the same --grid and --sizes, those of one σ become one.</source>
        <translation>Una scansione contiene al massimo %1 studi. Con gli stessi --grid e --sizes, quelli di un σ diventano uno solo.</translation>
    </message>
    <message>
        <source>One is a scan over σ, and the other a single study.</source>
        <translation>Uno è una scansione in σ, l&apos;altro un singolo studio.</translation>
    </message>
    <message>
        <source>Sites a distance r apart are coupled in proportion to 1/r^{1+σ}: the smaller σ, the longer the range. The box takes 0 to 4, and fractions such as 1/3.</source>
        <translation>I siti a distanza r sono accoppiati in proporzione a 1/r^{1+σ}: più piccolo è σ, più lungo è il raggio. La casella accetta da 0 a 4, e frazioni come 1/3.</translation>
    </message>
    <message>
        <source>long range</source>
        <translation>lungo raggio</translation>
    </message>
    <message>
        <source>no transition</source>
        <translation>nessuna transizione</translation>
    </message>
    <message>
        <source>not percolating</source>
        <translation>non percola</translation>
    </message>
    <message>
        <source>percolating</source>
        <translation>percola</translation>
    </message>
    <message>
        <source>disordered</source>
        <translation>disordinata</translation>
    </message>
    <message>
        <source>magnetized</source>
        <translation>magnetizzata</translation>
    </message>
    <message>
        <source>%1 (picture)</source>
        <translation>%1 (immagine)</translation>
    </message>
    <message>
        <source>share of all sites</source>
        <translation>frazione dei siti</translation>
    </message>
    <message>
        <source>How much the largest cluster holds</source>
        <translation>Quanto comprende il cluster più grande</translation>
    </message>
    <message>
        <source>%1 is the largest size of this model.</source>
        <translation>%1 è la dimensione massima di questo modello.</translation>
    </message>
    <message>
        <source>Decay of bonds with length, σ</source>
        <translation>Calo con la lunghezza del legame, σ</translation>
    </message>
    <message>
        <source>Chance that neighbours bond, %1</source>
        <translation>Probabilità di legame tra vicini, %1</translation>
    </message>
    <message>
        <source>Mean cluster size S, rescaled</source>
        <translation>Dimensione media dei cluster S, riscalata</translation>
    </message>
    <message>
        <source>How much one cluster dominates, Q_G</source>
        <translation>Quanto domina un cluster, Q_G</translation>
    </message>
    <message>
        <source>A giant cluster first appears at the threshold</source>
        <translation>Un cluster gigante compare alla soglia</translation>
    </message>
    <message>
        <source>Clusters stay small, however large the system.</source>
        <translation>I cluster restano piccoli, per quanto grande sia il sistema.</translation>
    </message>
    <message>
        <source>There are clusters of all sizes, and a giant one is just forming.</source>
        <translation>Ci sono cluster di ogni taglia e se ne sta formando uno gigante.</translation>
    </message>
    <message>
        <source>One giant cluster holds a fixed share of all sites.</source>
        <translation>Un cluster gigante contiene una frazione fissa dei siti.</translation>
    </message>
    <message>
        <source>Even rare bonds make a giant cluster in a long enough chain.</source>
        <translation>In una catena lunga, pochi legami danno già un cluster gigante.</translation>
    </message>
    <message>
        <source>A long chain falls into pieces unless all neighbours bond.</source>
        <translation>Una catena lunga si spezza se non tutti i vicini sono legati.</translation>
    </message>
    <message>
        <source>Coupling between spins, %1</source>
        <translation>Accoppiamento tra spin, %1</translation>
    </message>
    <message>
        <source>Response to a field χ, rescaled</source>
        <translation>Risposta a un campo χ, riscalata</translation>
    </message>
    <message>
        <source>How ordered the spins are, B</source>
        <translation>Quanto sono ordinati gli spin, B</translation>
    </message>
    <message>
        <source>The spins begin to line up at the threshold</source>
        <translation>Gli spin iniziano ad allinearsi alla soglia</translation>
    </message>
    <message>
        <source>Up and down spins cancel, so there is no magnet.</source>
        <translation>Gli spin su e giù si compensano: non c&apos;è un magnete.</translation>
    </message>
    <message>
        <source>Aligned regions of all sizes come and go.</source>
        <translation>Regioni allineate di ogni taglia vanno e vengono.</translation>
    </message>
    <message>
        <source>Most spins point the same way: the chain is a magnet.</source>
        <translation>La maggioranza degli spin è concorde: la catena è un magnete.</translation>
    </message>
    <message>
        <source>Even a weak coupling lines up the spins of a long enough chain.</source>
        <translation>Un accoppiamento debole allinea già gli spin di una catena lunga.</translation>
    </message>
    <message>
        <source>A long chain breaks into up and down regions at any coupling.</source>
        <translation>Una catena lunga si divide in domini a ogni accoppiamento.</translation>
    </message>
    <message>
        <source>Below the threshold</source>
        <translation>Sotto la soglia</translation>
    </message>
    <message>
        <source>Near the threshold</source>
        <translation>Vicino alla soglia</translation>
    </message>
    <message>
        <source>Above the threshold</source>
        <translation>Sopra la soglia</translation>
    </message>
    <message>
        <source>Threshold not known yet</source>
        <translation>Soglia non ancora nota</translation>
    </message>
    <message>
        <source>The curves do not yet tell on which side the picture lies.</source>
        <translation>Le curve non dicono ancora da che parte sta l&apos;immagine.</translation>
    </message>
    <message>
        <source>largest cluster</source>
        <translation>cluster più grande</translation>
    </message>
    <message>
        <source>other clusters</source>
        <translation>altri cluster</translation>
    </message>
    <message>
        <source>lone sites</source>
        <translation>siti isolati</translation>
    </message>
    <message>
        <source>A cluster spans both ways</source>
        <translation>Un cluster unisce tutti i bordi</translation>
    </message>
    <message>
        <source>A cluster spans top to bottom</source>
        <translation>Un cluster va dall&apos;alto in basso</translation>
    </message>
    <message>
        <source>A cluster spans left to right</source>
        <translation>Un cluster va da sinistra a destra</translation>
    </message>
    <message>
        <source>No cluster spans the lattice</source>
        <translation>Nessun cluster attraversa il reticolo</translation>
    </message>
    <message>
        <source>%1 was made by the method “%2”, and a file keeps its method.</source>
        <translation>%1 è stato prodotto con il metodo «%2», e un file mantiene il suo metodo.</translation>
    </message>
    <message>
        <source>A cluster feeds every smaller cut-off too, so the counts cannot rise.</source>
        <translation>Un cluster conta anche per ogni taglio minore, quindi i numeri non possono crescere.</translation>
    </message>
    <message>
        <source>Growth applies to the percolation chain alone. For the model “%1” use the crossings (--method crossing).</source>
        <translation>La crescita si applica solo alla catena di percolazione. Per il modello «%1» usa gli incroci (--method crossing).</translation>
    </message>
    <message>
        <source>Clusters grow on the infinite chain, which has no boundary. Leave this option out.</source>
        <translation>I cluster crescono sulla catena infinita, che non ha bordo. Ometti questa opzione.</translation>
    </message>
    <message>
        <source>A collapse is fitted to the crossings, not to growth.</source>
        <translation>Il collasso si adatta agli incroci, non alla crescita.</translation>
    </message>
    <message>
        <source>1/ν needs three cut-offs with clear slopes at the threshold. Add a cut-off, use more points around the crossing, or run for longer.</source>
        <translation>1/ν richiede tre tagli con pendenze chiare alla soglia. Aggiungi un taglio, usa più punti attorno all&apos;incrocio o simula più a lungo.</translation>
    </message>
    <message>
        <source>Above σ = 0.9 growth is weak: nearly every cluster is large, and the drift fades slowly. The crossings (--method crossing) do better here.</source>
        <translation>Sopra σ = 0,9 la crescita è debole: quasi ogni cluster è grande e la deriva svanisce lentamente. Qui gli incroci (--method crossing) fanno meglio.</translation>
    </message>
    <message>
        <source>So close to σ = 1 growth cannot tell the threshold from its drift, so no value is given. Use the crossings (--method crossing).</source>
        <translation>Così vicino a σ = 1 la crescita non distingue la soglia dalla sua deriva, quindi non viene dato alcun valore. Usa gli incroci (--method crossing).</translation>
    </message>
    <message>
        <source>cut-off n</source>
        <translation>taglio n</translation>
    </message>
    <message>
        <source>Level at C_c, falling below, rising above</source>
        <translation>Orizzontale a C_c, scende sotto, sale sopra</translation>
    </message>
    <message>
        <source>Growth takes η as given. Only the crossings measure it.</source>
        <translation>La crescita dà η per noto. Solo gli incroci lo misurano.</translation>
    </message>
    <message>
        <source>growth</source>
        <translation>crescita</translation>
    </message>
    <message>
        <source>crossings</source>
        <translation>incroci</translation>
    </message>
    <message>
        <source>Numbers of sites, or sides of the square or plane, such as 1k,4k,16k (default: those of the model).</source>
        <translation>Numeri di siti, o lati del quadrato o del piano, come 1k,4k,16k (predefiniti: quelli del modello).</translation>
    </message>
    <message>
        <source>Bonds or couplings fall as 1/r^(d+σ) in d dimensions; from 0 to 4 (default: 0.5; 0.75 for ising; 1 for plane).</source>
        <translation>Legami o accoppiamenti decadono come 1/r^(d+σ) in d dimensioni; da 0 a 4 (predefinito: 0.5; 0.75 per ising; 1 per plane).</translation>
    </message>
    <message>
        <source>Near σ = 2/3 logarithmic corrections bias every estimate of 1/ν; its error has been widened.</source>
        <translation>Vicino a σ = 2/3 le correzioni logaritmiche distorcono ogni stima di 1/ν; il suo errore è stato ampliato.</translation>
    </message>
    <message>
        <source>For σ from 1.5 to 3 the power of L by which S grows is in dispute, or shows only in far larger planes. So C_c comes from Q_G, which needs no power. No η is given, and the error of 1/ν has been widened.</source>
        <translation>Per σ da 1,5 a 3 la potenza di L con cui cresce S è controversa, o si vede solo in piani molto più grandi. Perciò C_c viene da Q_G, che non richiede potenze. η non è dato, e l&apos;errore di 1/ν è stato ampliato.</translation>
    </message>
    <message>
        <source>Long-range percolation in a plane</source>
        <translation>Percolazione a lungo raggio in 2D</translation>
    </message>
    <message>
        <source>Sites a distance r apart bond in proportion to 1/r^{2+σ}: the smaller σ, the longer the range. The box takes 0 to 4, and fractions such as 2/3.</source>
        <translation>I siti a distanza r si legano in proporzione a 1/r^{2+σ}: più piccolo è σ, più lungo è il raggio. La casella accetta da 0 a 4, e frazioni come 2/3.</translation>
    </message>
    <message>
        <source>At σ = 0 a large enough plane percolates at any C above 0, so there is no threshold to find. Try a σ above 0.</source>
        <translation>A σ = 0 un piano abbastanza grande percola per ogni C sopra 0, quindi non c&apos;è una soglia da trovare. Prova un σ sopra 0.</translation>
    </message>
    <message>
        <source>Even rare bonds make a giant cluster in a large enough plane.</source>
        <translation>Anche legami rari formano un cluster gigante in un piano abbastanza grande.</translation>
    </message>
    <message>
        <source>one bond per site</source>
        <translation>un legame per sito</translation>
    </message>
    <message>
        <source>It cannot lie below the C at which a site has one bond on average.</source>
        <translation>Non può stare sotto il C al quale un sito ha in media un legame.</translation>
    </message>
    <message>
        <source>square lattice</source>
        <translation>reticolo quadrato</translation>
    </message>
    <message>
        <source>disputed</source>
        <translation>controverso</translation>
    </message>
    <message>
        <source>short range</source>
        <translation>corto raggio</translation>
    </message>
    <message>
        <source>The number of bonds for each site whose length, rounded to a whole number, is r. The line is exact. It is uneven because some lengths are more common on a lattice than others.</source>
        <translation>Il numero di legami per sito la cui lunghezza, arrotondata a un intero, è r. La linea è esatta. È irregolare perché su un reticolo certe lunghezze sono più comuni di altre.</translation>
    </message>
    <message>
        <source>Some long bonds drawn</source>
        <translation>Solo alcuni legami lunghi</translation>
    </message>
    <message>
        <source>chain, published (Table I)</source>
        <translation>catena, pubblicato (tabella I)</translation>
    </message>
    <message>
        <source>chain, d = 1</source>
        <translation>catena, d = 1</translation>
    </message>
    <message>
        <source>plane, d = 2</source>
        <translation>piano, d = 2</translation>
    </message>
    <message>
        <source>The jump tends to %1 = %2; the error covers the noise and the logarithmic drift with size.</source>
        <translation>Il salto tende a %1 = %2; l&apos;errore copre il rumore e la deriva logaritmica con la taglia.</translation>
    </message>
    <message>
        <source>With p_1 = 1 all neighbours bond, so the chain is one cluster at every C and has no threshold. Try a smaller p_1.</source>
        <translation>Con p_1 = 1 tutti i vicini sono legati, quindi la catena è un solo cluster per ogni C e non ha soglia. Prova un p_1 più piccolo.</translation>
    </message>
    <message>
        <source>For σ &gt; 1 nothing percolates until pairs two sites apart are certain to bond, at C = %1, so there is no threshold below it. Try a σ up to 1.</source>
        <translation>Per σ &gt; 1 nulla percola finché le coppie a distanza due non sono legate con certezza, a C = %1, quindi al di sotto non c&apos;è soglia. Prova un σ fino a 1.</translation>
    </message>
    <message>
        <source>For the chain: neighbours bond with this chance, from 0 to 1, and C goes up to 2^(1+σ) (default: they bond with the chance C).</source>
        <translation>Per la catena: i vicini si legano con questa probabilità, da 0 a 1, e C arriva fino a 2^(1+σ) (predefinito: con probabilità C).</translation>
    </message>
    <message>
        <source>Neighbours bond with the fixed chance p_1, and C sets only the longer bonds. That moves the threshold, and gives σ = 1 one too.</source>
        <translation>I vicini si legano con la probabilità fissa p_1, e C regola solo i legami più lunghi. Questo sposta la soglia e ne dà una anche a σ = 1.</translation>
    </message>
    <message>
        <source>Neighbours have their own chance</source>
        <translation>Probabilità propria tra vicini</translation>
    </message>
    <message>
        <source>At σ = 1 the largest cluster&apos;s share jumps, so there is no exponent 1/ν and no collapse. C_c is where C·S/N reaches 1, taken to infinite N.</source>
        <translation>A σ = 1 la quota del cluster più grande salta, quindi non c&apos;è esponente 1/ν né collasso. C_c è dove C·S/N raggiunge 1, estrapolato a N infinito.</translation>
    </message>
    <message>
        <source>Aizenman and Newman proved that on the infinite chain the share jumps at the threshold, from 0 to at least 1/√C.</source>
        <translation>Aizenman e Newman hanno dimostrato che sulla catena infinita la quota salta alla soglia, da 0 ad almeno 1/√C.</translation>
    </message>
    <message>
        <source>Strength of the longer bonds, %1</source>
        <translation>Intensità dei legami più lunghi, %1</translation>
    </message>
    <message>
        <source>In a long chain, the giant cluster appears here with a jump.</source>
        <translation>In una catena lunga, il cluster gigante compare qui con un salto.</translation>
    </message>
    <message>
        <source>All neighbours bond, so the chain is always one cluster.</source>
        <translation>Tutti i vicini sono legati: la catena è sempre un solo cluster.</translation>
    </message>
    <message>
        <source>A long chain falls into pieces unless all second neighbours bond.</source>
        <translation>Una catena lunga si spezza se non sono legati tutti i secondi vicini.</translation>
    </message>
    <message>
        <source>With p_1 above 0.95 runs of neighbours are as long as the cut-offs that growth starts from, so no value is given. Use the crossings (--method crossing).</source>
        <translation>Con p_1 oltre 0,95 i tratti di vicini sono lunghi quanto i tagli da cui parte la crescita, quindi non viene dato alcun valore. Usa gli incroci (--method crossing).</translation>
    </message>
    <message>
        <source>Sizes below %1 are too small for this system, and are left out.</source>
        <translation>Le taglie sotto %1 sono troppo piccole per questo sistema e vengono escluse.</translation>
    </message>
    <message>
        <source>No display can be opened with %1. Use lrperc-cli, or --screenshot for a picture of the window.</source>
        <translation>Non si può aprire alcuno schermo con %1. Usa lrperc-cli, o --screenshot per un&apos;immagine della finestra.</translation>
    </message>
    <message>
        <source>Save one realization&apos;s sweep through the threshold as a .gif, .pdf or .html file, and exit. --sizes sets its size, and --grid its steps.</source>
        <translation>Salva il passaggio di una realizzazione per la soglia come file .gif, .pdf o .html, ed esce. --sizes ne fissa la dimensione, e --grid i passi.</translation>
    </message>
    <message>
        <source>It cannot be given together with --animate.</source>
        <translation>Non si può indicare insieme a --animate.</translation>
    </message>
    <message>
        <source>The animation would take more than %1 MB. Use fewer steps or a smaller picture.</source>
        <translation>L&apos;animazione occuperebbe più di %1 MB. Usa meno passi o un&apos;immagine più piccola.</translation>
    </message>
    <message>
        <source>The name %1 must end in .gif, .pdf or .html, which chooses the format.</source>
        <translation>Il nome %1 deve finire in .gif, .pdf o .html, che sceglie il formato.</translation>
    </message>
    <message>
        <source>An animation needs a range with at least two points, such as 0:0.5:26.</source>
        <translation>Un&apos;animazione richiede un intervallo con almeno due punti, come 0:0.5:26.</translation>
    </message>
    <message>
        <source>Saved %1: %2 steps, %3 MB.</source>
        <translation>Salvato %1: %2 passi, %3 MB.</translation>
    </message>
    <message>
        <source>All %1 steps would make the GIF too large; PDF and HTML keep every step.</source>
        <translation>Con tutti i %1 passi la GIF sarebbe troppo grande; PDF e HTML conservano ogni passo.</translation>
    </message>
    <message>
        <source>threshold %1_c ≈ %2</source>
        <translation>soglia %1_c ≈ %2</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of the language of these translations, such as de.</extracomment>
        <translation>it</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Riproduci</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Drag the slider or press the arrow keys to change %1. Space plays and pauses.</source>
        <translation>Il cursore o i tasti freccia cambiano %1. La barra spaziatrice avvia e mette in pausa.</translation>
    </message>
    <message>
        <source>%1 holds no realizations yet.</source>
        <translation>%1 non contiene ancora realizzazioni.</translation>
    </message>
    <message>
        <source>Set saved studies or scans side by side.</source>
        <translation>Affianca studi o scansioni salvati.</translation>
    </message>
    <message>
        <source>summary, results or curves (default: summary).</source>
        <translation>summary, results o curves (predefinito: summary).</translation>
    </message>
    <message>
        <source>scan</source>
        <translation>scansione</translation>
    </message>
    <message>
        <source>periodic</source>
        <translation>periodico</translation>
    </message>
    <message>
        <source>open ends</source>
        <translation>estremi aperti</translation>
    </message>
    <message>
        <source>seed %1</source>
        <translation>seme %1</translation>
    </message>
    <message>
        <source>without %1</source>
        <translation>senza %1</translation>
    </message>
    <message>
        <source>%1 realizations</source>
        <translation>%1 realizzazioni</translation>
    </message>
    <message>
        <source>With its pinned runs the study is too large for a file, which holds up to %1 MiB. Unpin some.</source>
        <translation>Con le esecuzioni fissate lo studio è troppo grande per un file, che contiene fino a %1 MiB. Sganciarne alcune.</translation>
    </message>
    <message>
        <source>infinite</source>
        <translation>infinito</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modello</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metodo</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Bordo</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Dimensioni</translation>
    </message>
    <message>
        <source>Sizes left out</source>
        <translation>Taglie escluse</translation>
    </message>
    <message>
        <source>Chosen power</source>
        <translation>Potenza scelta</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Intervallo</translation>
    </message>
    <message>
        <source>Grid points</source>
        <translation>Punti di griglia</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seme</translation>
    </message>
    <message>
        <source>Realizations</source>
        <translation>Realizzazioni</translation>
    </message>
    <message>
        <source>no crossing</source>
        <translation>nessun incrocio</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>indeciso</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Soglia</translation>
    </message>
    <message>
        <source>Difference, in errors</source>
        <translation>Differenza, in errori</translation>
    </message>
    <message>
        <source>1/ν from the ratio</source>
        <translation>1/ν dal rapporto</translation>
    </message>
    <message>
        <source>The points scatter more than their errors allow, so the errors were multiplied by %1.</source>
        <translation>I punti si disperdono più di quanto consentano i loro errori, che sono stati quindi moltiplicati per %1.</translation>
    </message>
    <message>
        <source>The points of each size are taken to share their noise, as when they come from the same samples.</source>
        <translation>Si assume che i punti di ogni taglia abbiano rumore comune, come quando provengono dagli stessi campioni.</translation>
    </message>
    <message>
        <source>A fit needs at least two sizes with three points each.</source>
        <translation>Un fit richiede almeno due taglie con tre punti ciascuna.</translation>
    </message>
    <message>
        <source>Two sizes cannot give the power as well. Add a size, or give the power: it is 0 for a ratio such as Binder&apos;s.</source>
        <translation>Due taglie non bastano a dare anche la potenza. Aggiungi una taglia o indica la potenza: è 0 per un rapporto come quello di Binder.</translation>
    </message>
    <message>
        <source>The curves do not cross between %1 and %2. If there is a transition, it lies below.</source>
        <translation>Le curve non si incrociano tra %1 e %2. Se c&apos;è una transizione, sta al di sotto.</translation>
    </message>
    <message>
        <source>The curves do not cross between %1 and %2. If there is a transition, it lies above.</source>
        <translation>Le curve non si incrociano tra %1 e %2. Se c&apos;è una transizione, sta al di sopra.</translation>
    </message>
    <message>
        <source>The curves do not collapse under the power %1. They ask for %2; leave the power free.</source>
        <translation>Le curve non collassano con la potenza %1. Richiedono %2; lascia libera la potenza.</translation>
    </message>
    <message>
        <source>No collapse describes these curves. Check the columns, and that every size has several points on both sides of the transition.</source>
        <translation>Nessun collasso descrive queste curve. Controlla le colonne e che ogni taglia abbia più punti su entrambi i lati della transizione.</translation>
    </message>
    <message>
        <source>The curves collapse around more than one point. Narrow the range to one transition.</source>
        <translation>Le curve collassano attorno a più di un punto. Restringi l&apos;intervallo a una sola transizione.</translation>
    </message>
    <message>
        <source>Errors are missing or zero, so they are taken from the scatter of the points. That misses noise which the points of a size share.</source>
        <translation>Gli errori mancano o sono nulli, quindi si ricavano dalla dispersione dei punti. Così sfugge il rumore comune ai punti di una taglia.</translation>
    </message>
    <message>
        <source>Some errors are zero. Each is replaced by that of a neighbouring point.</source>
        <translation>Alcuni errori sono nulli. Ognuno è sostituito da quello di un punto vicino.</translation>
    </message>
    <message>
        <source>Sizes with fewer than three points are left out: %1.</source>
        <translation>Le taglie con meno di tre punti sono escluse: %1.</translation>
    </message>
    <message>
        <source>Of the %1 sizes, %2 evenly spread ones are used.</source>
        <translation>Delle %1 taglie se ne usano %2, distribuite in modo uniforme.</translation>
    </message>
    <message>
        <source>To share one study, use “srun --mpi=pmix” or mpirun.</source>
        <translation>Per condividere uno studio, usa «srun --mpi=pmix» o mpirun.</translation>
    </message>
    <message>
        <source>To share one study, build lrperc-cli again with Open MPI installed.</source>
        <translation>Per condividere uno studio, ricompila lrperc-cli con Open MPI installato.</translation>
    </message>
    <message>
        <source>srun started several tasks that cannot reach each other, so each would repeat the same work and write the same file.</source>
        <translation>srun ha avviato più task che non possono comunicare, quindi ognuno ripeterebbe lo stesso lavoro e scriverebbe lo stesso file.</translation>
    </message>
    <message>
        <source>For one process, use “srun --ntasks=1”. If each task has its own seed and file, set LRPERC_INDEPENDENT=1.</source>
        <translation>Per un solo processo, usa «srun --ntasks=1». Se ogni task ha un proprio seme e un proprio file, imposta LRPERC_INDEPENDENT=1.</translation>
    </message>
    <message>
        <source>MPI rank %1 was started with other options than rank 0. The ranks share one study, so give them all the same command line. For a separate study in each, set LRPERC_INDEPENDENT=1.</source>
        <translation>Il rank MPI %1 è stato avviato con opzioni diverse dal rank 0. I rank condividono uno studio, quindi dai a tutti la stessa riga di comando. Per uno studio separato in ciascuno, imposta LRPERC_INDEPENDENT=1.</translation>
    </message>
    <message>
        <source>%1 is not valid UTF-8. Give a name in UTF-8; rename the file or folder if need be.</source>
        <translation>%1 non è UTF-8 valido. Indica un nome in UTF-8; se serve, rinomina il file o la cartella.</translation>
    </message>
    <message>
        <source>the path of the working folder is not valid UTF-8</source>
        <translation>il percorso della cartella di lavoro non è UTF-8 valido</translation>
    </message>
    <message>
        <source>it links to a name that is not valid UTF-8</source>
        <translation>è un collegamento a un nome che non è UTF-8 valido</translation>
    </message>
    <message>
        <source>A lesson needs a title.</source>
        <translation>Una lezione ha bisogno di un titolo.</translation>
    </message>
    <message>
        <source>A lesson may have up to %1 sites, in %2 MiB for each thread.</source>
        <translation>Una lezione può avere fino a %1 siti, in %2 MiB per thread.</translation>
    </message>
    <message>
        <source>With these sizes a lesson may ask for at most %1.</source>
        <translation>Con queste taglie una lezione può chiederne al massimo %1.</translation>
    </message>
    <message>
        <source>A lesson may run for at most %1 seconds.</source>
        <translation>Una lezione può durare al massimo %1 secondi.</translation>
    </message>
    <message>
        <source>A lesson cannot have %1 here. It takes the options %2, each with one value.</source>
        <translation>Una lezione non può avere qui %1. Accetta le opzioni %2, ciascuna con un valore.</translation>
    </message>
    <message>
        <source>The model %1 has no σ to scan.</source>
        <translation>Il modello %1 non ha un σ da scansionare.</translation>
    </message>
    <message>
        <source>A lesson may scan up to %1 values of σ, in up to %2 ranges.</source>
        <translation>Una lezione può scansionare fino a %1 valori di σ, in al massimo %2 intervalli.</translation>
    </message>
    <message>
        <source>The study has only the sizes %1.</source>
        <translation>Lo studio ha solo le taglie %1.</translation>
    </message>
    <message>
        <source>This study or scan is shown only on the tabs %1.</source>
        <translation>Questo studio o questa scansione compare solo nelle schede %1.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Riga %1: %2</translation>
    </message>
    <message>
        <source>The text is not in UTF-8. Save the file again with that encoding.</source>
        <translation>Il testo non è in UTF-8. Salva di nuovo il file con questa codifica.</translation>
    </message>
    <message>
        <source>A lesson is one JSON object, which begins with {.</source>
        <translation>Una lezione è un oggetto JSON, che inizia con {.</translation>
    </message>
    <message>
        <source>The brackets are nested too deeply.</source>
        <translation>Le parentesi sono annidate troppo in profondità.</translation>
    </message>
    <message>
        <source>This is not valid JSON (%1). Check the commas, brackets and straight quotation marks here and in the line before.</source>
        <translation>Questo non è JSON valido (%1). Controlla virgole, parentesi e virgolette dritte qui e nella riga precedente.</translation>
    </message>
    <message>
        <source>A lesson has no key %1. Its keys are %2.</source>
        <translation>Una lezione non ha la chiave %1. Le sue chiavi sono %2.</translation>
    </message>
    <message>
        <source>The key %1 was already given in line %2.</source>
        <translation>La chiave %1 compare già alla riga %2.</translation>
    </message>
    <message>
        <source>The value must be text in quotation marks.</source>
        <translation>Il valore deve essere un testo tra virgolette.</translation>
    </message>
    <message>
        <source>The text has %1 characters, and the limit is %2.</source>
        <translation>Il testo ha %1 caratteri e il limite è %2.</translation>
    </message>
    <message>
        <source>The text has a control character. A backslash must be written twice.</source>
        <translation>Il testo contiene un carattere di controllo. Una barra rovesciata va scritta due volte.</translation>
    </message>
    <message>
        <source>The value must be a list of at most %1 texts.</source>
        <translation>Il valore deve essere un elenco di al massimo %1 testi.</translation>
    </message>
    <message>
        <source>The value must be one of the words %1.</source>
        <translation>Il valore deve essere una delle parole %1.</translation>
    </message>
    <message>
        <source>The value must be true or false, without quotation marks.</source>
        <translation>Il valore deve essere true o false, senza virgolette.</translation>
    </message>
    <message>
        <source>The value must be a number from %1 to %2, without quotation marks.</source>
        <translation>Il valore deve essere un numero da %1 a %2, senza virgolette.</translation>
    </message>
    <message>
        <source>The value must be a whole number from %1 to %2, without quotation marks.</source>
        <translation>Il valore deve essere un numero intero da %1 a %2, senza virgolette.</translation>
    </message>
    <message>
        <source>Line %1, key %2: %3</source>
        <translation>Riga %1, chiave %2: %3</translation>
    </message>
    <message>
        <source>Key %1: %2</source>
        <translation>Chiave %1: %2</translation>
    </message>
    <message>
        <source>Cannot open the lesson %1. %2</source>
        <translation>Impossibile aprire la lezione %1. %2</translation>
    </message>
    <message>
        <source>This view does not fit into a lesson. %1</source>
        <translation>Questa vista non rientra in una lezione. %1</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 KiB</source>
        <translation>supera il limite di %1 KiB</translation>
    </message>
    <message>
        <source>The file has another format: it is not an lrperc study. A lesson opens from the Lessons menu, or with --lesson.</source>
        <translation>Il file ha un altro formato: non è uno studio di lrperc. Una lezione si apre dal menu Lezioni o con --lesson.</translation>
    </message>
    <message>
        <source>The largest cluster&apos;s share shrinks to 0 as the chain grows, if only slowly.</source>
        <translation>La quota del cluster più grande tende a 0 al crescere della catena, seppur lentamente.</translation>
    </message>
    <message>
        <source>Find the critical point and the exponents in your own tables.</source>
        <translation>Trova il punto critico e gli esponenti nelle tue tabelle.</translation>
    </message>
    <message>
        <source>Reads tables of SIZE, X, Y and the error of Y, and prints the critical point, 1/ν
and the power as JSON. Standard error says which columns were used. The files
may have %1 MiB in all.</source>
        <translation>Legge tabelle di SIZE, X, Y ed errore di Y e stampa il punto critico, 1/ν
e la potenza in JSON. Lo standard error indica le colonne usate. I file
possono occupare %1 MiB in tutto.</translation>
    </message>
    <message>
        <source>Names, or numbers from 1 (default: from the header, else in this order).</source>
        <translation>Nomi, o numeri da 1 (predefinito: dall&apos;intestazione, altrimenti in quest&apos;ordine).</translation>
    </message>
    <message>
        <source>Without a column of sizes: one for each file or block, in their order (default: from names such as L128.dat).</source>
        <translation>Senza una colonna di taglie: una per ogni file o blocco, nel loro ordine (predefinito: da nomi come L128.dat).</translation>
    </message>
    <message>
        <source>point or comma, where a number such as 1,024 is ambiguous.</source>
        <translation>point (punto) o comma (virgola), dove un numero come 1,024 è ambiguo.</translation>
    </message>
    <message>
        <source>Y·SIZE^X is what crosses and collapses: a number, or free (default: free).</source>
        <translation>Y·SIZE^X è ciò che si incrocia e collassa: un numero, o free (predefinito: free).</translation>
    </message>
    <message>
        <source>Use only these values of X; one end may be left open.</source>
        <translation>Usa solo questi valori di X; un estremo può restare aperto.</translation>
    </message>
    <message>
        <source>Leave these sizes out.</source>
        <translation>Esclude queste taglie.</translation>
    </message>
    <message>
        <source>A study or a scan to open, or tables to fit.</source>
        <translation>Uno studio o una scansione da aprire, o tabelle per un fit.</translation>
    </message>
    <message>
        <source>The window opens one study at a time, or several tables.</source>
        <translation>La finestra apre uno studio alla volta, oppure più tabelle.</translation>
    </message>
    <message>
        <source>Studies, scans and tables</source>
        <translation>Studi, scansioni e tabelle</translation>
    </message>
    <message>
        <source>Studies and scans</source>
        <translation>Studi e scansioni</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tutti i file</translation>
    </message>
    <message>
        <source>Its name gives the size %1 and its text the size %2.</source>
        <translation>Il nome indica la taglia %1 e il testo la taglia %2.</translation>
    </message>
    <message>
        <source>size %1 from the name</source>
        <translation>taglia %1 dal nome</translation>
    </message>
    <message>
        <source>No column, no comment such as “# L = 128” and no file name such as L128.dat tells the size.</source>
        <translation>Nessuna colonna, nessun commento come «# L = 128» e nessun nome di file come L128.dat indica la taglia.</translation>
    </message>
    <message>
        <source>sizes from the text above the rows</source>
        <translation>taglie dal testo sopra le righe</translation>
    </message>
    <message>
        <source>Give one size for each file (%1) or for each block of rows (%2), not %3. A table with a column of sizes needs none.</source>
        <translation>Indica una taglia per ogni file (%1) o per ogni blocco di righe (%2), non %3. Una tabella con una colonna di taglie non ne ha bisogno.</translation>
    </message>
    <message>
        <source>The sizes go with the files in their order, and the names give %1.</source>
        <translation>Le taglie seguono l&apos;ordine dei file, e i nomi danno %1.</translation>
    </message>
    <message>
        <source>size %1 as given</source>
        <translation>taglia %1 come indicato</translation>
    </message>
    <message>
        <source>Name the columns as SIZE,X,Y,ERROR, by their names or their numbers from 1.</source>
        <translation>Indica le colonne come SIZE,X,Y,ERROR, con i loro nomi o i loro numeri da 1.</translation>
    </message>
    <message>
        <source>The size could be in any of the columns %1.</source>
        <translation>La taglia potrebbe essere in una qualsiasi delle colonne %1.</translation>
    </message>
    <message>
        <source>It has too few columns of numbers for X and Y.</source>
        <translation>Ha troppo poche colonne di numeri per X e Y.</translation>
    </message>
    <message>
        <source>Column %1 could be X or count the rows.</source>
        <translation>La colonna %1 potrebbe essere X o contare le righe.</translation>
    </message>
    <message>
        <source>Y could be in any of the columns %1.</source>
        <translation>Y potrebbe essere in una qualsiasi delle colonne %1.</translation>
    </message>
    <message>
        <source>X could be in any of the columns %1.</source>
        <translation>X potrebbe essere in una qualsiasi delle colonne %1.</translation>
    </message>
    <message>
        <source>The error could be in any of the columns %1.</source>
        <translation>L&apos;errore potrebbe essere in una qualsiasi delle colonne %1.</translation>
    </message>
    <message>
        <source>Column %1 is negative or too large to be the error of column %2.</source>
        <translation>La colonna %1 è negativa o troppo grande per essere l&apos;errore della colonna %2.</translation>
    </message>
    <message>
        <source>In line %1, the commas may be decimal marks as well as separators. If so, save the table with semicolons between the cells.</source>
        <translation>Nella riga %1 le virgole possono essere sia decimali sia separatori. In tal caso salva la tabella con il punto e virgola tra le celle.</translation>
    </message>
    <message>
        <source>Several columns are called %1.</source>
        <translation>Più colonne si chiamano %1.</translation>
    </message>
    <message>
        <source>It has no column %1. Its columns are %2.</source>
        <translation>Non ha una colonna %1. Le sue colonne sono %2.</translation>
    </message>
    <message>
        <source>Column %1 is named twice.</source>
        <translation>La colonna %1 è indicata due volte.</translation>
    </message>
    <message>
        <source>Column %1 holds no numbers.</source>
        <translation>La colonna %1 non contiene numeri.</translation>
    </message>
    <message>
        <source>The names in line %1 do not match the %2 columns below them.</source>
        <translation>I nomi nella riga %1 non corrispondono alle %2 colonne sottostanti.</translation>
    </message>
    <message>
        <source>These curves come from growth, whose cut-offs are not sizes of a system. Open the study itself, or give it to “lrperc-cli analyze”.</source>
        <translation>Queste curve vengono dalla crescita, i cui tagli non sono taglie di un sistema. Apri lo studio stesso o passalo a «lrperc-cli analyze».</translation>
    </message>
    <message>
        <source>In line %1, %2 changes from %3 to %4, and one fit takes one system. Keep the rows of one value, or give a scan to “lrperc-cli analyze”.</source>
        <translation>Nella riga %1, %2 passa da %3 a %4, e un fit riguarda un solo sistema. Tieni le righe di un solo valore o passa una scansione a «lrperc-cli analyze».</translation>
    </message>
    <message>
        <source>This table of lrperc holds results, not curves. Export the curves instead.</source>
        <translation>Questa tabella di lrperc contiene risultati, non curve. Esporta invece le curve.</translation>
    </message>
    <message>
        <source>It has more than the limit of %1 cells.</source>
        <translation>Supera il limite di %1 celle.</translation>
    </message>
    <message>
        <source>It has no rows of numbers. A table needs a line for each point, with commas, semicolons, tabs or spaces between the numbers.</source>
        <translation>Non ha righe di numeri. Una tabella richiede una riga per ogni punto, con virgole, punti e virgola, tabulazioni o spazi tra i numeri.</translation>
    </message>
    <message>
        <source>Line %1 has %2 cells where the others have %3. Write NaN for a missing value, and put # before a line that is no data. Decimal commas need semicolons, tabs or spaces between the cells.</source>
        <translation>La riga %1 ha %2 celle mentre le altre ne hanno %3. Scrivi NaN per un valore mancante e metti # davanti a una riga senza dati. Le virgole decimali richiedono punti e virgola, tabulazioni o spazi tra le celle.</translation>
    </message>
    <message>
        <source>Line %1 begins a table with other columns. Give each table a file of its own.</source>
        <translation>Alla riga %1 inizia una tabella con altre colonne. Metti ogni tabella in un file a sé.</translation>
    </message>
    <message>
        <source>In line %1, %2 is not a number that can be used. Mend it, or put # before the line.</source>
        <translation>Nella riga %1, %2 non è un numero utilizzabile. Correggilo o metti # davanti alla riga.</translation>
    </message>
    <message>
        <source>In line %1, %2 may have decimals or a thousands separator. Choose the decimal mark: point or comma.</source>
        <translation>Nella riga %1, %2 può avere decimali o un separatore delle migliaia. Scegli il segno decimale: punto (point) o virgola (comma).</translation>
    </message>
    <message>
        <source>%1 is not of the form SIZE,X,Y,ERROR, such as L,T,U,U_err or 1,2,5,6. Write - for a size or an error that has no column.</source>
        <translation>%1 non ha la forma SIZE,X,Y,ERROR, come L,T,U,U_err o 1,2,5,6. Scrivi - per una taglia o un errore senza colonna.</translation>
    </message>
    <message>
        <source>%1 is not of the form MIN:MAX with MIN below MAX, such as 0.58:0.61.</source>
        <translation>%1 non ha la forma MIN:MAX con MIN minore di MAX, come 0.58:0.61.</translation>
    </message>
    <message>
        <source>It is not a text file. Save a workbook as CSV, and unpack an archive.</source>
        <translation>Non è un file di testo. Salva una cartella di lavoro come CSV ed estrai un archivio.</translation>
    </message>
    <message>
        <source>It has more than the limit of %1 lines.</source>
        <translation>Supera il limite di %1 righe.</translation>
    </message>
    <message>
        <source>It has more than the limit of %1 columns.</source>
        <translation>Supera il limite di %1 colonne.</translation>
    </message>
    <message>
        <source>%1: rows of one size and one X differ in column %2, and were pooled. If it is a parameter, keep the rows of one value.</source>
        <translation>%1: righe con la stessa taglia e la stessa X differiscono nella colonna %2 e sono state unite. Se è un parametro, tieni le righe di un solo valore.</translation>
    </message>
    <message>
        <source>%1: lines of text were skipped: %2.</source>
        <translation>%1: sono state saltate righe di testo: %2.</translation>
    </message>
    <message>
        <source>No value of X lies in this range.</source>
        <translation>Nessun valore di X cade in questo intervallo.</translation>
    </message>
    <message>
        <source>No row has numbers for both X and Y.</source>
        <translation>Nessuna riga ha numeri sia per X sia per Y.</translation>
    </message>
    <message>
        <source>The tables have no size %1. Their sizes are %2.</source>
        <translation>Le tabelle non hanno la taglia %1. Le loro taglie sono %2.</translation>
    </message>
    <message>
        <source>Exact copies of other rows were left out: %1.</source>
        <translation>Sono state escluse copie esatte di altre righe: %1.</translation>
    </message>
    <message>
        <source>The table tells its sizes itself. To use only some, exclude the others.</source>
        <translation>La tabella indica già le sue taglie. Per usarne solo alcune, escludi le altre.</translation>
    </message>
    <message>
        <source>size from column %1</source>
        <translation>taglia dalla colonna %1</translation>
    </message>
    <message>
        <source>Give the sizes, one for each file or for each block of rows.</source>
        <translation>Indica le taglie, una per ogni file o per ogni blocco di righe.</translation>
    </message>
    <message>
        <source>error from column %1</source>
        <translation>errore dalla colonna %1</translation>
    </message>
    <message>
        <source>no column of errors</source>
        <translation>nessuna colonna di errori</translation>
    </message>
    <message>
        <source>%1, lines %2 to %3: %4, X from column %5, Y from column %6, %7.</source>
        <translation>%1, righe da %2 a %3: %4, X dalla colonna %5, Y dalla colonna %6, %7.</translation>
    </message>
    <message>
        <source>In line %1 the error is negative. Mend the line, or name the columns as SIZE,X,Y,ERROR.</source>
        <translation>Nella riga %1 l&apos;errore è negativo. Correggi la riga o indica le colonne come SIZE,X,Y,ERROR.</translation>
    </message>
    <message>
        <source>The tables have more than the limit of %1 points.</source>
        <translation>Le tabelle superano il limite di %1 punti.</translation>
    </message>
    <message>
        <source>%1: lines that lack X or Y were left out: %2.</source>
        <translation>%1: sono state escluse righe senza X o senza Y: %2.</translation>
    </message>
    <message>
        <source>%1: lines that lack an error get one from the scatter of the points: %2.</source>
        <translation>%1: le righe senza errore ne ricevono uno dalla dispersione dei punti: %2.</translation>
    </message>
    <message>
        <source>There are more than the limit of %1 sizes. Is the right column taken for the size?</source>
        <translation>Si supera il limite di %1 taglie. La colonna usata per la taglia è quella giusta?</translation>
    </message>
    <message>
        <source>There are more than the limit of %1 files.</source>
        <translation>Si supera il limite di %1 file.</translation>
    </message>
    <message>
        <source>%1 is a study or other JSON, not a table. Open a study by itself, or give it to “lrperc-cli analyze”.</source>
        <translation>%1 è uno studio o altro JSON, non una tabella. Apri uno studio da solo o passalo a «lrperc-cli analyze».</translation>
    </message>
    <message>
        <source>Together the files are larger than the limit of %1 MiB.</source>
        <translation>Insieme i file superano il limite di %1 MiB.</translation>
    </message>
    <message>
        <source>A collapse needs the critical point and 1/ν.</source>
        <translation>Un collasso dei dati richiede il punto critico e 1/ν.</translation>
    </message>
    <message>
        <source>A backslash must be written twice to be shown.</source>
        <translation>Una barra rovesciata va scritta due volte per essere mostrata.</translation>
    </message>
    <message>
        <source>The text has a control character, since JSON reads the %1 of %2 as one.</source>
        <translation>Il testo contiene un carattere di controllo, perché JSON legge così il %1 di %2.</translation>
    </message>
    <message>
        <source>If you meant a line break or a tab, put a space after the %1.</source>
        <translation>Se intendevi un a capo o una tabulazione, metti uno spazio dopo %1.</translation>
    </message>
    <message>
        <source>Lessons have no LaTeX, so replace %1 with plain characters, as in 1/ν, C_c or N^{−σ}.</source>
        <translation>Le lezioni non usano LaTeX, quindi sostituisci %1 con caratteri normali, come in 1/ν, C_c o N^{−σ}.</translation>
    </message>
    <message>
        <source>Lessons have no LaTeX, so type %1 in place of %2.</source>
        <translation>Le lezioni non usano LaTeX, quindi scrivi %1 al posto di %2.</translation>
    </message>
    <message>
        <source>About %1 steps would fit.</source>
        <translation>Ci starebbero circa %1 passi.</translation>
    </message>
    <message>
        <source>The time ran out during the first realizations. Give more time, or smaller sizes.</source>
        <translation>Il tempo è scaduto durante le prime realizzazioni. Indica più tempo o taglie più piccole.</translation>
    </message>
    <message>
        <source>There is no transition to be found here, so more time would find nothing. --realizations adds data all the same.</source>
        <translation>Qui non si può trovare una transizione, quindi altro tempo non troverebbe nulla. --realizations aggiunge comunque dati.</translation>
    </message>
    <message>
        <source>The chain&apos;s ends cut runs of neighbours short, so the curves as drawn cross below the threshold, or not at all. The analysis corrects for this.</source>
        <translation>Gli estremi della catena accorciano i tratti di vicini, quindi le curve disegnate si incrociano sotto la soglia o non si incrociano affatto. L&apos;analisi lo corregge.</translation>
    </message>
    <message>
        <source>The curves do not cross: for these sizes the whole window lies below the transition. Move it above %1 = %2.</source>
        <translation>Le curve non si incrociano: con queste taglie tutto l&apos;intervallo è sotto la transizione. Spostalo sopra %1 = %2.</translation>
    </message>
    <message>
        <source>The curves do not cross: for these sizes the whole window lies above the transition. Move it below %1 = %2.</source>
        <translation>Le curve non si incrociano: con queste taglie tutto l&apos;intervallo è sopra la transizione. Spostalo sotto %1 = %2.</translation>
    </message>
    <message>
        <source>The image could not be encoded as PNG. Memory may have run out.</source>
        <translation>Non è stato possibile codificare l&apos;immagine come PNG. La memoria potrebbe essere esaurita.</translation>
    </message>
    <message>
        <source>%1 was not written, since the export came out empty.</source>
        <translation>%1 non è stato scritto, perché l&apos;esportazione è risultata vuota.</translation>
    </message>
    <message>
        <source>The errors given are too small for the scatter of the points, so they were multiplied by up to %1, depending on the size.</source>
        <translation>Gli errori indicati sono troppo piccoli per la dispersione dei punti, quindi sono stati moltiplicati fino a %1 volte, a seconda della taglia.</translation>
    </message>
    <message>
        <source>These sizes were not fitted, since they do not scale with the larger ones or have too few points near the transition: %1.</source>
        <translation>Queste taglie non sono state usate nel fit, perché non scalano con le maggiori o hanno troppo pochi punti vicino alla transizione: %1.</translation>
    </message>
    <message>
        <source>The curves cross clearly, but they give 1/ν only roughly. Larger sizes would improve it.</source>
        <translation>Le curve si incrociano chiaramente, ma danno 1/ν solo in modo approssimativo. Taglie maggiori lo migliorerebbero.</translation>
    </message>
    <message>
        <source>The curves stop steepening, as at a crossover, so these sizes show no transition. Their slope grows with the exponent %1 from size %2 to %3, but only with %4 from size %5 to %6.</source>
        <translation>Le curve smettono di diventare più ripide, come in un crossover, quindi queste taglie non mostrano una transizione. La pendenza cresce con l&apos;esponente %1 dalla taglia %2 alla %3, ma solo con %4 dalla taglia %5 alla %6.</translation>
    </message>
    <message>
        <source>The transition may lie near %1, where the data end. Add points beyond it.</source>
        <translation>La transizione potrebbe trovarsi vicino a %1, dove finiscono i dati. Aggiungi punti oltre quel valore.</translation>
    </message>
    <message>
        <source>Use larger sizes, smaller errors or more points on both sides of the transition.</source>
        <translation>Usa taglie maggiori, errori minori o più punti su entrambi i lati della transizione.</translation>
    </message>
    <message>
        <source>Use larger sizes, smaller errors or more points on both sides of the transition, or give the power.</source>
        <translation>Usa taglie maggiori, errori minori o più punti su entrambi i lati della transizione, oppure indica la potenza.</translation>
    </message>
    <message>
        <source>Noise and the drift with size hide whether there is a transition, and where.</source>
        <translation>Il rumore e la deriva con la taglia nascondono se c&apos;è una transizione e dove.</translation>
    </message>
    <message>
        <source>The curves of the sizes %1 and %2 cross between %3 and %4.</source>
        <translation>Le curve delle taglie %1 e %2 si incrociano tra %3 e %4.</translation>
    </message>
    <message>
        <source>The largest size, %1, has too few points near the transition. Add some between %2 and %3, or exclude that size.</source>
        <translation>La taglia maggiore, %1, ha troppo pochi punti vicino alla transizione. Aggiungine tra %2 e %3, oppure escludi quella taglia.</translation>
    </message>
    <message>
        <source>A fit needs %1 points near the transition, and there are %2. Add points around %3.</source>
        <translation>Un fit richiede %1 punti vicino alla transizione, e ce ne sono %2. Aggiungi punti attorno a %3.</translation>
    </message>
    <message>
        <source>No collapse describes these curves. Small even and odd sizes often differ: keep one kind, or use larger sizes.</source>
        <translation>Nessun collasso descrive queste curve. Le taglie piccole pari e dispari spesso differiscono: tienine un solo tipo, oppure usa taglie maggiori.</translation>
    </message>
    <message>
        <source>No collapse describes these curves. The sizes may be too small, the points near the transition too few, or the transition may not follow a power law.</source>
        <translation>Nessun collasso descrive queste curve. Forse le taglie sono troppo piccole, i punti vicino alla transizione troppo pochi, oppure la transizione non segue una legge di potenza.</translation>
    </message>
    <message>
        <source>The curves cross as they stand, but not under the power %1 that collapses them.</source>
        <translation>Le curve si incrociano così come sono, ma non con la potenza %1 che le fa collassare.</translation>
    </message>
    <message>
        <source>The curves of the sizes %1 collapse around %2; the error covers the noise and the drift with size.</source>
        <translation>Le curve delle taglie %1 collassano attorno a %2; l&apos;errore copre il rumore e la deriva con la taglia.</translation>
    </message>
    <message>
        <source>The power could not be fitted. It is taken as 0, since the curves cross as they stand; give it if it is another.</source>
        <translation>Non è stato possibile stimare la potenza. È presa uguale a 0, perché le curve si incrociano così come sono; indicala se è un&apos;altra.</translation>
    </message>
    <message>
        <source>The point of size %1 at X = %2 is left out, since its error is far larger than those of its neighbours.</source>
        <translation>Il punto della taglia %1 in X = %2 è escluso, perché il suo errore è molto maggiore di quelli dei punti vicini.</translation>
    </message>
    <message>
        <source>The point of size %1 at X = %2 is left out, since it lies far off the curve through its neighbours.</source>
        <translation>Il punto della taglia %1 in X = %2 è escluso, perché è lontano dalla curva che passa per i punti vicini.</translation>
    </message>
    <message>
        <source>Line %1 seems to give X for each column, with a row for each size below it. Transpose the table, so that each size has a column.</source>
        <translation>La riga %1 sembra dare X per ogni colonna, con una riga per taglia sotto. Trasponi la tabella, in modo che ogni taglia abbia una colonna.</translation>
    </message>
    <message>
        <source>In line %1, %2 in column %3 is no size, which is a whole number from 2 up. Mend the line, or name the columns as SIZE,X,Y,ERROR, with - for a size that has no column.</source>
        <translation>Nella riga %1, %2 nella colonna %3 non è una taglia, cioè un numero intero da 2 in su. Correggi la riga o indica le colonne come SIZE,X,Y,ERROR, con - per una taglia senza colonna.</translation>
    </message>
    <message>
        <source>Line %1 holds NUL bytes, which a crash or a full disk leaves in a file. Delete them, and check the rows beside them.</source>
        <translation>La riga %1 contiene byte NUL, che un arresto anomalo o un disco pieno lasciano in un file. Cancellali e controlla le righe accanto.</translation>
    </message>
    <message>
        <source>Column %1 is not used, since cells such as %2 cannot be read as numbers.</source>
        <translation>La colonna %1 non è usata, perché celle come %2 non si possono leggere come numeri.</translation>
    </message>
    <message>
        <source>%1: rows that are marked as comments were left out: %2.</source>
        <translation>%1: sono state escluse righe segnate come commenti: %2.</translation>
    </message>
    <message>
        <source>Column %1 gives the size within a text, as in %2. Keep only the number there.</source>
        <translation>La colonna %1 dà la taglia dentro un testo, come in %2. Lascia lì solo il numero.</translation>
    </message>
    <message>
        <source>Columns of numbers that are not used: %1.</source>
        <translation>Colonne di numeri non usate: %1.</translation>
    </message>
    <message>
        <source>There is no header, so Y is taken from column %1, and these columns are not used: %2. Name the columns to choose others.</source>
        <translation>Non c&apos;è intestazione, quindi Y è preso dalla colonna %1 e queste colonne non sono usate: %2. Indica le colonne per sceglierne altre.</translation>
    </message>
    <message>
        <source>Column %1 is taken as the error of Y as it stands, and is not divided by the root of column %2.</source>
        <translation>La colonna %1 è presa così com&apos;è come errore di Y, e non è divisa per la radice della colonna %2.</translation>
    </message>
    <message>
        <source>The sign ± or +- is not counted as a column, so the error after the first one is column %1, and column %2 is a later number. Check the numbers of the columns.</source>
        <translation>Il segno ± o +- non conta come colonna, quindi l&apos;errore dopo il primo è la colonna %1, e la colonna %2 è un numero successivo. Controlla i numeri delle colonne.</translation>
    </message>
    <message>
        <source>error from the cells of Y</source>
        <translation>errore dalle celle di Y</translation>
    </message>
    <message>
        <source>divided by the trials in column %1, with a binomial error</source>
        <translation>divisa per le prove nella colonna %1, con errore binomiale</translation>
    </message>
    <message>
        <source>error from column %1 divided by the root of column %2</source>
        <translation>errore dalla colonna %1 diviso per la radice della colonna %2</translation>
    </message>
    <message>
        <source>Prints the parameters and estimates of all runs and pins of the files in one table.</source>
        <translation>Stampa in una tabella i parametri e le stime di tutte le esecuzioni dei file, comprese quelle fissate.</translation>
    </message>
    <message>
        <source>text for the summary, else csv</source>
        <translation>text per summary, altrimenti csv</translation>
    </message>
    <message>
        <source>%1, or command for the lines that reproduce the file (default: csv).</source>
        <translation>%1, oppure command per i comandi che riproducono il file (predefinito: csv).</translation>
    </message>
    <message>
        <source>The measurement “%1” does not apply to the model “%2”.</source>
        <translation>La misura «%1» non si applica al modello «%2».</translation>
    </message>
    <message>
        <source>Name what to measure. Choose one of: %1.</source>
        <translation>Indica che cosa misurare. Scegli tra: %1.</translation>
    </message>
    <message>
        <source>Looking for the threshold</source>
        <translation>Ricerca della soglia</translation>
    </message>
    <message>
        <source>Measuring at the threshold, %1 = %2.</source>
        <translation>Misura alla soglia, %1 = %2.</translation>
    </message>
    <message>
        <source>No threshold was found to measure at, so give a value.</source>
        <translation>Non è stata trovata una soglia a cui misurare: indica un valore.</translation>
    </message>
    <message>
        <source>Point %1 of %2: %3 realizations</source>
        <translation>Punto %1 di %2: %3 realizzazioni</translation>
    </message>
    <message>
        <source>The time ran out after %1 of %2 points. Give more time, smaller sizes or a shorter grid.</source>
        <translation>Il tempo è scaduto dopo %1 punti su %2. Indica più tempo, taglie minori o una griglia più corta.</translation>
    </message>
    <message>
        <source>Measurements need whole systems, which this method does not make. Leave this option out.</source>
        <translation>Le misure richiedono sistemi interi, che questo metodo non genera. Ometti questa opzione.</translation>
    </message>
    <message>
        <source>Measures KIND for every size and grid point, or at the threshold if --grid is not
given. It stops at the first of --realizations and --seconds; with neither, at
10000 realizations or 10 seconds. KIND is one of:</source>
        <translation>Misura KIND per ogni taglia e punto della griglia, o alla soglia se manca --grid.
Si ferma al primo limite tra --realizations e --seconds; senza nessuno dei due, a
10000 realizzazioni o 10 secondi. KIND è uno tra:</translation>
    </message>
    <message>
        <source>One of %1 (default: %2).</source>
        <translation>Uno tra %1 (predefinito: %2).</translation>
    </message>
    <message>
        <source>In a file of several runs, take that of this method (default: the one shown when it was saved).</source>
        <translation>In un file con più esecuzioni, prende quella di questo metodo (predefinito: quella mostrata al salvataggio).</translation>
    </message>
    <message>
        <source>Take the study or the scan of such a file.</source>
        <translation>Prende lo studio (study) o la scansione (scan) di un tale file.</translation>
    </message>
    <message>
        <source>Take the run of this model.</source>
        <translation>Prende l’esecuzione di questo modello.</translation>
    </message>
    <message>
        <source>%1 has no such run. It holds:</source>
        <translation>%1 non ha questa esecuzione. Contiene:</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algoritmo</translation>
    </message>
    <message>
        <source>How all bonds are drawn without visiting every pair.</source>
        <translation>Come si estraggono tutti i legami senza visitare ogni coppia.</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Cluster</translation>
    </message>
    <message>
        <source>How cluster sizes and bond lengths are distributed.</source>
        <translation>Come sono distribuite le taglie dei cluster e le lunghezze dei legami.</translation>
    </message>
    <message>
        <source>Collapse</source>
        <translation>Collasso</translation>
    </message>
    <message>
        <source>With the right threshold and exponents, all sizes fall on one curve.</source>
        <translation>Con la soglia e gli esponenti giusti, tutte le taglie cadono su una curva.</translation>
    </message>
    <message>
        <source>Upper plot</source>
        <translation>Grafico superiore</translation>
    </message>
    <message>
        <source>Left plot</source>
        <translation>Grafico sinistro</translation>
    </message>
    <message>
        <source>Lower plot</source>
        <translation>Grafico inferiore</translation>
    </message>
    <message>
        <source>Right plot</source>
        <translation>Grafico destro</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curve</translation>
    </message>
    <message>
        <source>One realization, and the curves whose crossing is the threshold.</source>
        <translation>Una realizzazione, e le curve il cui incrocio è la soglia.</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Deriva</translation>
    </message>
    <message>
        <source>How the crossings move as the sizes grow.</source>
        <translation>Come si spostano gli incroci al crescere delle taglie.</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>Crescita</translation>
    </message>
    <message>
        <source>A second way to the threshold: single clusters grow on an endless chain.</source>
        <translation>Una seconda via alla soglia: singoli cluster crescono su una catena senza fine.</translation>
    </message>
    <message>
        <source>Growth applies only to the percolation chain. This model uses the crossings.</source>
        <translation>La crescita vale solo per la catena di percolazione. Questo modello usa gli incroci.</translation>
    </message>
    <message>
        <source>Largest cluster</source>
        <translation>Cluster più grande</translation>
    </message>
    <message>
        <source>How the largest cluster grows from almost nothing to almost everything.</source>
        <translation>Come il cluster più grande cresce da quasi niente a quasi tutto.</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Grafico</translation>
    </message>
    <message>
        <source>Both plots</source>
        <translation>Entrambi i grafici</translation>
    </message>
    <message>
        <source>Phase diagram</source>
        <translation>Diagramma di fase</translation>
    </message>
    <message>
        <source>The threshold and the exponents against σ.</source>
        <translation>La soglia e gli esponenti in funzione di σ.</translation>
    </message>
    <message>
        <source>The number of bonds of length r for each site.</source>
        <translation>Il numero di legami di lunghezza r per sito.</translation>
    </message>
    <message>
        <source>The number of clusters of size s for each site.</source>
        <translation>Il numero di cluster di taglia s per sito.</translation>
    </message>
    <message>
        <source>Together they need more than %1 pins. Unpin some runs in the window, and save again.</source>
        <translation>Insieme richiedono più di %1 esecuzioni fissate. Sganciane alcune nella finestra e salva di nuovo.</translation>
    </message>
    <message>
        <source>The studies of one file must have the same model and parameters.</source>
        <translation>Gli studi di un file devono avere lo stesso modello e gli stessi parametri.</translation>
    </message>
    <message>
        <source>The run %1 of %2 cannot be pooled, and is kept as a pin. %3</source>
        <translation>L’esecuzione %1 di %2 non si può unire e viene conservata come fissata. %3</translation>
    </message>
    <message>
        <source>%1 can stand only at the top of the file.</source>
        <translation>%1 può stare solo al livello più alto del file.</translation>
    </message>
    <message>
        <source>%1 is a second study by one method, or a second scan of one model.</source>
        <translation>%1 è un secondo studio con lo stesso metodo, o una seconda scansione dello stesso modello.</translation>
    </message>
    <message>
        <source>present study</source>
        <translation>studio attuale</translation>
    </message>
    <message>
        <source>present study, %1</source>
        <translation>studio attuale, %1</translation>
    </message>
    <message>
        <source>Another program has %1 open, so this work is kept in %2.</source>
        <translation>Un altro programma tiene aperto %1, quindi questo lavoro è conservato in %2.</translation>
    </message>
    <message>
        <source>The value must be true or false.</source>
        <translation>Il valore deve essere true o false.</translation>
    </message>
    <message>
        <source>The value must be a number from %1 to %2.</source>
        <translation>Il valore deve essere un numero da %1 a %2.</translation>
    </message>
    <message>
        <source>A link has the limits of a lesson.</source>
        <translation>Un link ha i limiti di una lezione.</translation>
    </message>
    <message>
        <source>%1 is not valid percent-encoding. The link may have been cut off.</source>
        <translation>%1 non è una codifica percentuale valida. Forse il link è stato troncato.</translation>
    </message>
    <message>
        <source>%1 is not text in UTF-8.</source>
        <translation>%1 non è testo in UTF-8.</translation>
    </message>
    <message>
        <source>The link has %1 characters, and the limit is %2.</source>
        <translation>Il link ha %1 caratteri, e il limite è %2.</translation>
    </message>
    <message>
        <source>A link has no key %1. Its keys are %2.</source>
        <translation>Un link non ha la chiave %1. Le sue chiavi sono %2.</translation>
    </message>
    <message>
        <source>The key %1 is given more than once.</source>
        <translation>La chiave %1 è indicata più di una volta.</translation>
    </message>
    <message>
        <source>The key %1 needs a value.</source>
        <translation>La chiave %1 richiede un valore.</translation>
    </message>
    <message>
        <source>A lesson in a link may take up to %1 KiB, and %2 KiB when it is packed.</source>
        <translation>Una lezione in un link può occupare fino a %1 KiB, e %2 KiB compressa.</translation>
    </message>
    <message>
        <source>The lesson is cut off or damaged. Copy the whole link again.</source>
        <translation>La lezione è troncata o danneggiata. Copia di nuovo il link intero.</translation>
    </message>
    <message>
        <source>A link cannot name a file. Open the lesson, and copy its link from the Edit menu.</source>
        <translation>Un link non può indicare un file. Apri la lezione e copia il suo link dal menu Modifica.</translation>
    </message>
    <message>
        <source>It cannot be given together with a scan.</source>
        <translation>Non si può indicare insieme a una scansione.</translation>
    </message>
    <message>
        <source>A search in a link may run for at most %1 seconds.</source>
        <translation>Una ricerca in un link può durare al massimo %1 secondi.</translation>
    </message>
    <message>
        <source>A link to open, which begins with https:// or http://.</source>
        <translation>Un link da aprire, che inizia con https:// o http://.</translation>
    </message>
    <message>
        <source>The window opens one link at a time, and no file with it.</source>
        <translation>La finestra apre un solo link alla volta, e nessun file insieme.</translation>
    </message>
    <message>
        <source>It cannot be given together with a link.</source>
        <translation>Non si può indicare insieme a un link.</translation>
    </message>
    <message>
        <source>This link cannot be opened. %1</source>
        <translation>Questo link non si può aprire. %1</translation>
    </message>
    <message>
        <source>This view does not fit into a link. %1</source>
        <translation>Questa vista non rientra in un link. %1</translation>
    </message>
    <message>
        <source>Windows allows no name that holds one of &lt; &gt; : &quot; | ? *, that ends in a dot or a space, or that is a device&apos;s, such as CON, AUX or NUL</source>
        <translation>Windows non ammette nomi che contengano uno tra &lt; &gt; : &quot; | ? *, che finiscano con un punto o uno spazio, o che siano di un dispositivo, come CON, AUX o NUL</translation>
    </message>
    <message>
        <source>another program has it open. Close it there, or choose another name</source>
        <translation>un altro programma lo tiene aperto. Chiudilo lì o scegli un altro nome</translation>
    </message>
    <message>
        <source>Continues FILE in place and prints its curves, or a scan&apos;s rows, as CSV.
--realizations is the new total for each size, earlier work included, and gives
the numbers of one uninterrupted run. --seconds is further time; for a scan,
for each σ. --error goes on until the threshold has that error. With none of
them it follows the limits that the file records, or else runs for 10 seconds.</source>
        <translation>Continua FILE sul posto e stampa in CSV le sue curve, o le righe di una scansione.
--realizations è il nuovo totale per taglia, lavoro precedente incluso, e dà i
numeri di un calcolo ininterrotto. --seconds è tempo aggiuntivo; in una scansione,
per ogni σ. --error prosegue finché la soglia ha quell&apos;errore. Senza nessuno dei
tre segue i limiti registrati nel file, altrimenti dura 10 secondi.</translation>
    </message>
    <message>
        <source>Reaching this error will take about %1. --seconds sets a limit.</source>
        <translation>Per raggiungere questo errore servirà circa %1. --seconds pone un limite.</translation>
    </message>
    <message>
        <source>Brackets the transition, narrows the window, adds larger sizes and prints the
estimates as JSON. --sizes and --grid replace its own choices. Without a limit
it runs for 15 seconds. With --error it stops at that error, however long that
takes. With --realizations alone, a seed repeats its result.</source>
        <translation>Delimita la transizione, restringe l&apos;intervallo, aggiunge taglie maggiori e stampa
le stime in JSON. --sizes e --grid sostituiscono le sue scelte. Senza limiti dura
15 secondi. Con --error si ferma a quell&apos;errore, per quanto tempo serva. Con il
solo --realizations, un seme ripete il suo risultato.</translation>
    </message>
    <message>
        <source>Does what “critical” does for each σ and prints one CSV row for each.
--seconds, --realizations and --error are for each σ, not for the whole scan.
Without a limit each σ gets 5 seconds.</source>
        <translation>Fa ciò che fa «critical» per ogni σ e stampa una riga CSV per ciascuno.
--seconds, --realizations e --error valgono per ogni σ, non per l&apos;intera scansione.
Senza limiti ogni σ riceve 5 secondi.</translation>
    </message>
    <message>
        <source>crossing; growth for single clusters on the infinite chain, whose --sizes are cut-offs; or, in a search or a scan, auto for the one that gives the threshold the smaller error (default: crossing).</source>
        <translation>crossing; growth per singoli cluster sulla catena infinita, dove --sizes sono tagli; oppure, in una ricerca o una scansione, auto per il metodo che dà alla soglia l&apos;errore minore (predefinito: crossing).</translation>
    </message>
    <message>
        <source>plain, or nested to redraw the chain&apos;s long bonds many times for each draw of the short ones (default: plain, but a search that is limited by time takes whichever pays).</source>
        <translation>plain, oppure nested per estrarre i legami lunghi della catena molte volte per ogni estrazione di quelli corti (predefinito: plain, ma una ricerca limitata dal tempo prende quello che conviene).</translation>
    </message>
    <message>
        <source>Stop once the error of the threshold is at most this, such as 1e-4 or 0.02%.</source>
        <translation>Fermarsi quando l&apos;errore della soglia è al massimo questo, per esempio 1e-4 o 0.02%.</translation>
    </message>
    <message>
        <source>Only a search or a scan can choose its method, as the methods give different curves. Name a method, or leave this option out.</source>
        <translation>Solo una ricerca o una scansione può scegliere il proprio metodo, perché i metodi danno curve diverse. Indica un metodo, oppure ometti questa opzione.</translation>
    </message>
    <message>
        <source>No threshold was found, so the error that was asked for was not reached.</source>
        <translation>Non è stata trovata alcuna soglia, quindi l&apos;errore richiesto non è stato raggiunto.</translation>
    </message>
    <message>
        <source>The error is %1, and %2 is out of reach. Ask for a larger error, or use larger sizes.</source>
        <translation>L&apos;errore è %1, e %2 è fuori portata. Chiedi un errore maggiore, oppure usa taglie maggiori.</translation>
    </message>
    <message>
        <source>The run reached its limit with an error of %1, where %2 was asked for.</source>
        <translation>Il calcolo ha raggiunto il suo limite con un errore di %1, mentre era richiesto %2.</translation>
    </message>
    <message>
        <source>The error of %1 is below %2, but it rests on too few realizations to be trusted.</source>
        <translation>L&apos;errore di %1 è minore di %2, ma si basa su troppo poche realizzazioni per essere affidabile.</translation>
    </message>
    <message>
        <source>There is nothing left to do for this error. A smaller --error, or --seconds, adds more.</source>
        <translation>Per questo errore non resta nulla da fare. Un --error minore, o --seconds, aggiunge altro.</translation>
    </message>
    <message>
        <source>Nested sampling is for the crossings of the model “chain”, not for the model “%1” by the method “%2”. Leave this option out.</source>
        <translation>Il campionamento annidato vale per gli incroci del modello «chain», non per il modello «%1» con il metodo «%2». Ometti questa opzione.</translation>
    </message>
    <message>
        <source>The error must be above 0, and as a percentage at most 100, not %1.</source>
        <translation>L&apos;errore deve essere maggiore di 0 e, in percentuale, al massimo 100, non %1.</translation>
    </message>
    <message>
        <source>%1 is not an error such as 1e-4, or a percentage such as 0.02%.</source>
        <translation>%1 non è un errore come 1e-4, né una percentuale come 0.02%.</translation>
    </message>
    <message>
        <source>One study has plain samples and the other nested ones, which have far less noise. They cannot be pooled. Run every part with the same --sampling, or set the two side by side with “lrperc-cli compare”.</source>
        <translation>Uno studio ha campioni semplici e l&apos;altro annidati, che hanno molto meno rumore. Non si possono unire. Calcola ogni parte con lo stesso --sampling, oppure affiancali con «lrperc-cli compare».</translation>
    </message>
    <message>
        <source>Usage: lrperc-cli COMMAND [OPTIONS]
Simulates long-range percolation on a chain or in a plane, the long-range Ising
chain, and bond or site percolation on the square lattice.

Commands:
%1
“lrperc-cli COMMAND --help” lists a command&apos;s options; --version prints the
version. Results go to standard output. The exit status is 0 when done, 2 for
bad input and 1 for any other failure, or when interrupted.

Example: lrperc-cli critical --sigma 1/2 --seconds 5
</source>
        <translation>Uso: lrperc-cli COMANDO [OPZIONI]
Simula la percolazione a lungo raggio su una catena o in un piano, la catena di
Ising a lungo raggio e la percolazione di legame o di sito sul reticolo quadrato.

Comandi:
%1
«lrperc-cli COMANDO --help» elenca le opzioni di un comando; --version stampa la
versione. I risultati vanno sullo standard output. Lo stato di uscita è 0 al
termine, 2 per un input errato e 1 per ogni altro errore o un&apos;interruzione.

Esempio: lrperc-cli critical --sigma 1/2 --seconds 5
</translation>
    </message>
    <message>
        <source>peak at %1 = %2</source>
        <translation>picco a %1 = %2</translation>
    </message>
    <message>
        <source>A measurement takes systems of up to %1 sites. Use smaller sizes.</source>
        <translation>Una misura accetta sistemi fino a %1 siti. Usa taglie più piccole.</translation>
    </message>
    <message>
        <source>ν, β, γ, τ and the fractal dimension, from a search of 15 seconds.</source>
        <translation>ν, β, γ, τ e la dimensione frattale, da una ricerca di 15 secondi.</translation>
    </message>
    <message>
        <source>Measure what the clusters look like, and print it as CSV.</source>
        <translation>Misura l&apos;aspetto dei cluster e lo stampa come CSV.</translation>
    </message>
    <message>
        <source>With --animate, follow an outbreak from this site or from one of the largest cluster, at the value of --grid or at the threshold.</source>
        <translation>Con --animate, segue un&apos;epidemia da questo sito o da uno del cluster più grande, al valore di --grid o alla soglia.</translation>
    </message>
    <message>
        <source>It can be given only together with --animate.</source>
        <translation>Si può indicare solo insieme a --animate.</translation>
    </message>
    <message>
        <source>An outbreak needs bonds that stay, which this model does not have.</source>
        <translation>Un&apos;epidemia richiede legami che restano, e questo modello non ne ha.</translation>
    </message>
    <message>
        <source>An outbreak spreads at one value, such as 0.3, and not over a range.</source>
        <translation>Un&apos;epidemia si diffonde a un solo valore, come 0.3, e non su un intervallo.</translation>
    </message>
    <message>
        <source>Exponents</source>
        <translation>Esponenti</translation>
    </message>
    <message>
        <source>The critical exponents beside their known values, and the fractal dimension.</source>
        <translation>Gli esponenti critici accanto ai valori noti, e la dimensione frattale.</translation>
    </message>
    <message>
        <source>Without the largest</source>
        <translation>Senza il più grande</translation>
    </message>
    <message>
        <source>How the other clusters grow until the giant one swallows them.</source>
        <translation>Come crescono gli altri cluster finché quello gigante li assorbe.</translation>
    </message>
    <message>
        <source>Spanning</source>
        <translation>Attraversamento</translation>
    </message>
    <message>
        <source>How often a cluster reaches from the top of the lattice to the bottom.</source>
        <translation>Quanto spesso un cluster va dalla cima al fondo del reticolo.</translation>
    </message>
    <message>
        <source>Connectivity</source>
        <translation>Connettività</translation>
    </message>
    <message>
        <source>How likely two sites are to be in one cluster, and what η means.</source>
        <translation>Quanto è probabile che due siti stiano nello stesso cluster, e che cosa significa η.</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distanza</translation>
    </message>
    <message>
        <source>How few bonds lead from one site to another.</source>
        <translation>Quanti pochi legami portano da un sito a un altro.</translation>
    </message>
    <message>
        <source>Outbreak</source>
        <translation>Epidemia</translation>
    </message>
    <message>
        <source>How an epidemic spreads from one site along the bonds.</source>
        <translation>Come un&apos;epidemia si diffonde da un sito lungo i legami.</translation>
    </message>
    <message>
        <source>Where is the threshold?</source>
        <translation>Dov&apos;è la soglia?</translation>
    </message>
    <message>
        <source>Several ways to find where a giant cluster first appears.</source>
        <translation>Vari modi per trovare dove compare per la prima volta un cluster gigante.</translation>
    </message>
    <message>
        <source>How large?</source>
        <translation>Quanto grande?</translation>
    </message>
    <message>
        <source>How large the largest cluster is, and all the others.</source>
        <translation>Quanto sono grandi il cluster più grande e tutti gli altri.</translation>
    </message>
    <message>
        <source>How far?</source>
        <translation>Fin dove?</translation>
    </message>
    <message>
        <source>How far a cluster reaches, and how quickly an outbreak gets there.</source>
        <translation>Fin dove arriva un cluster, e quanto in fretta ci arriva un&apos;epidemia.</translation>
    </message>
    <message>
        <source>Which exponents?</source>
        <translation>Quali esponenti?</translation>
    </message>
    <message>
        <source>The power laws that hold near the threshold.</source>
        <translation>Le leggi di potenza che valgono vicino alla soglia.</translation>
    </message>
    <message>
        <source>What does σ do?</source>
        <translation>Che cosa fa σ?</translation>
    </message>
    <message>
        <source>How the range of the bonds changes the transition.</source>
        <translation>Come il raggio dei legami cambia la transizione.</translation>
    </message>
    <message>
        <source>How is it done?</source>
        <translation>Come si fa?</translation>
    </message>
    <message>
        <source>How the program draws a realization.</source>
        <translation>Come il programma estrae una realizzazione.</translation>
    </message>
    <message>
        <source>The chance G that two sites r apart are in one cluster.</source>
        <translation>La probabilità G che due siti a distanza r stiano in un cluster.</translation>
    </message>
    <message>
        <source>Are two sites r apart in one cluster?</source>
        <translation>Due siti a distanza r stanno nello stesso cluster?</translation>
    </message>
    <message>
        <source>G(r) is the chance that two sites r apart are in one cluster. At the threshold it is a straight line on these axes, whose slope 2 − d − η in d dimensions defines the exponent η. Above the threshold it levels off, since both sites may be in the giant cluster.</source>
        <translation>G(r) è la probabilità che due siti a distanza r stiano nello stesso cluster. Alla soglia è una retta su questi assi, la cui pendenza 2 − d − η in d dimensioni definisce l&apos;esponente η. Sopra la soglia si appiattisce, perché entrambi i siti possono stare nel cluster gigante.</translation>
    </message>
    <message>
        <source>Below the threshold it bends to the steeper power law of a single bond, and never falls exponentially.</source>
        <translation>Sotto la soglia piega verso la legge di potenza più ripida di un singolo legame, e non cala mai esponenzialmente.</translation>
    </message>
    <message>
        <source>Below the threshold it falls exponentially.</source>
        <translation>Sotto la soglia cala esponenzialmente.</translation>
    </message>
    <message>
        <source>distance r</source>
        <translation>distanza r</translation>
    </message>
    <message>
        <source>connectivity G(r)</source>
        <translation>connettività G(r)</translation>
    </message>
    <message>
        <source>at the threshold: slope %1 = %2, with η = %3</source>
        <translation>alla soglia: pendenza %1 = %2, con η = %3</translation>
    </message>
    <message>
        <source>below it: slope %1 = %2</source>
        <translation>al di sotto: pendenza %1 = %2</translation>
    </message>
    <message>
        <source>The mean cluster size without the largest cluster.</source>
        <translation>La taglia media dei cluster senza il cluster più grande.</translation>
    </message>
    <message>
        <source>How large the other clusters are</source>
        <translation>Quanto sono grandi gli altri cluster</translation>
    </message>
    <message>
        <source>This is the mean cluster size S with the largest cluster left out. Clusters grow until the giant one swallows them, so the curve has a peak. In larger systems the peak is higher, and closer to the threshold.</source>
        <translation>Questa è la taglia media dei cluster S senza contare il più grande. I cluster crescono finché quello gigante li assorbe, quindi la curva ha un picco. Nei sistemi più grandi il picco è più alto e più vicino alla soglia.</translation>
    </message>
    <message>
        <source>S without the largest cluster</source>
        <translation>S senza il cluster più grande</translation>
    </message>
    <message>
        <source>slope %1 from %2 = %3 to %4</source>
        <translation>pendenza %1 da %2 = %3 a %4</translation>
    </message>
    <message>
        <source>The bonds D on the shortest path between connected sites r apart.</source>
        <translation>I legami D del cammino più breve tra siti connessi a distanza r.</translation>
    </message>
    <message>
        <source>How many bonds lead to a site r away?</source>
        <translation>Quanti legami portano a un sito a distanza r?</translation>
    </message>
    <message>
        <source>D(r) is the mean number of bonds on the shortest path between two connected sites r apart.</source>
        <translation>D(r) è il numero medio di legami del cammino più breve tra due siti connessi a distanza r.</translation>
    </message>
    <message>
        <source>Above the threshold, with σ below the dimension d, long bonds make a small world: D grows only as a power of ln r. At σ = d it grows as a power of r, and beyond that in proportion to r. On the chain, set p_1 = 1 to see those two.</source>
        <translation>Sopra la soglia, con σ minore della dimensione d, i legami lunghi creano un piccolo mondo: D cresce solo come una potenza di ln r. A σ = d cresce come una potenza di r, e oltre in proporzione a r. Sulla catena, poni p_1 = 1 per vedere questi due casi.</translation>
    </message>
    <message>
        <source>Above the threshold it grows in proportion to r. At the threshold it grows faster, since paths must wind round holes of every size.</source>
        <translation>Sopra la soglia cresce in proporzione a r. Alla soglia cresce più in fretta, perché i cammini devono aggirare buchi di ogni taglia.</translation>
    </message>
    <message>
        <source>shortest path D(r)</source>
        <translation>cammino più breve D(r)</translation>
    </message>
    <message>
        <source>straight line, D = r</source>
        <translation>linea retta, D = r</translation>
    </message>
    <message>
        <source>small world, (ln r)^{%1}</source>
        <translation>piccolo mondo, (ln r)^{%1}</translation>
    </message>
    <message>
        <source>The new cases in generation t of an outbreak from a random site.</source>
        <translation>I nuovi casi nella generazione t di un&apos;epidemia da un sito a caso.</translation>
    </message>
    <message>
        <source>The average outbreak</source>
        <translation>L&apos;epidemia media</translation>
    </message>
    <message>
        <source>These are the new cases in each generation, averaged over many realizations and over the site at which the outbreak begins. Below the threshold they die away, and above it they grow until the giant cluster is used up.</source>
        <translation>Questi sono i nuovi casi di ogni generazione, mediati su molte realizzazioni e sul sito da cui parte l&apos;epidemia. Sotto la soglia si estinguono, e sopra crescono fino a esaurire il cluster gigante.</translation>
    </message>
    <message>
        <source>generation t</source>
        <translation>generazione t</translation>
    </message>
    <message>
        <source>new cases</source>
        <translation>nuovi casi</translation>
    </message>
    <message>
        <source>The chance that a cluster has a site in every row of a lattice.</source>
        <translation>La probabilità che un cluster abbia un sito in ogni riga di un reticolo.</translation>
    </message>
    <message>
        <source>How often a cluster spans the lattice</source>
        <translation>Quanto spesso un cluster attraversa il reticolo</translation>
    </message>
    <message>
        <source>A cluster spans if it has a site in every row. The larger the lattice, the more the curve looks like a step at the threshold, and so the curves of all sizes cross there.</source>
        <translation>Un cluster attraversa il reticolo se ha un sito in ogni riga. Più grande è il reticolo, più la curva somiglia a un gradino alla soglia, e perciò le curve di tutte le taglie si incrociano lì.</translation>
    </message>
    <message>
        <source>spanning probability</source>
        <translation>probabilità di attraversamento</translation>
    </message>
    <message>
        <source>correlation length ∼ %1^{−ν}</source>
        <translation>lunghezza di correlazione ∼ %1^{−ν}</translation>
    </message>
    <message>
        <source>measured: slopes of the curves</source>
        <translation>misurato: pendenze delle curve</translation>
    </message>
    <message>
        <source>magnetization ∼ %1^β</source>
        <translation>magnetizzazione ∼ %1^β</translation>
    </message>
    <message>
        <source>giant cluster&apos;s share ∼ %1^β</source>
        <translation>quota del cluster gigante ∼ %1^β</translation>
    </message>
    <message>
        <source>follows: %1</source>
        <translation>segue: %1</translation>
    </message>
    <message>
        <source>susceptibility ∼ %1^{−γ}</source>
        <translation>suscettività ∼ %1^{−γ}</translation>
    </message>
    <message>
        <source>mean cluster size ∼ %1^{−γ}</source>
        <translation>taglia media dei cluster ∼ %1^{−γ}</translation>
    </message>
    <message>
        <source>clusters of size s ∼ s^{−τ}</source>
        <translation>cluster di taglia s ∼ s^{−τ}</translation>
    </message>
    <message>
        <source>largest cluster ∼ %1 to the power d_f</source>
        <translation>cluster più grande ∼ %1 elevato a d_f</translation>
    </message>
    <message>
        <source>measured: largest cluster</source>
        <translation>misurato: cluster più grande</translation>
    </message>
    <message>
        <source>withheld</source>
        <translation>non fornito</translation>
    </message>
    <message>
        <source>The exponents appear once the threshold is found.</source>
        <translation>Gli esponenti compaiono quando la soglia è stata trovata.</translation>
    </message>
    <message>
        <source>Exponents are estimated only under the system&apos;s own power of the size.</source>
        <translation>Gli esponenti si stimano solo con la potenza della taglia propria del sistema.</translation>
    </message>
    <message>
        <source>The largest cluster is not measured here, so d_f is withheld, and β and τ with it.</source>
        <translation>Qui il cluster più grande non viene misurato, quindi manca d_f, e con esso β e τ.</translation>
    </message>
    <message>
        <source>In mean field hyperscaling fails: the largest cluster has no fractal dimension from which β and τ would follow.</source>
        <translation>In campo medio l&apos;iperscaling non vale: il cluster più grande non ha una dimensione frattale da cui seguano β e τ.</translation>
    </message>
    <message>
        <source>γ needs η, which is not measured here.</source>
        <translation>γ richiede η, che qui non viene misurato.</translation>
    </message>
    <message>
        <source>Some exponents need more data. Use at least three sizes, and run for longer.</source>
        <translation>Alcuni esponenti richiedono più dati. Usa almeno tre taglie e simula più a lungo.</translation>
    </message>
    <message>
        <source>Site percolation on a square</source>
        <translation>Percolazione di sito (quadrato)</translation>
    </message>
    <message>
        <source>Chance that a site is occupied, %1</source>
        <translation>Probabilità di sito occupato, %1</translation>
    </message>
    <message>
        <source>Table of exponents</source>
        <translation>Tabella degli esponenti</translation>
    </message>
    <message>
        <source>ν and d_f are measured at the threshold, and so is η. The other exponents follow from these by the scaling relations. The last two columns are for comparison, and enter no estimate.</source>
        <translation>ν e d_f si misurano alla soglia, e così η. Gli altri esponenti ne seguono per le relazioni di scala. Le ultime due colonne servono per confronto e non entrano in alcuna stima.</translation>
    </message>
    <message>
        <source>what it describes</source>
        <translation>che cosa descrive</translation>
    </message>
    <message>
        <source>result</source>
        <translation>risultato</translation>
    </message>
    <message>
        <source>how it was found</source>
        <translation>come è stato ottenuto</translation>
    </message>
    <message>
        <source>size %1</source>
        <translation>taglia %1</translation>
    </message>
    <message>
        <source>sites in the largest cluster</source>
        <translation>siti del cluster più grande</translation>
    </message>
    <message>
        <source>The largest cluster at the threshold</source>
        <translation>Il cluster più grande alla soglia</translation>
    </message>
    <message>
        <source>The points appear with the exponents.</source>
        <translation>I punti compaiono con gli esponenti.</translation>
    </message>
    <message>
        <source>The largest cluster is not measured for this model.</source>
        <translation>Il cluster più grande non viene misurato per questo modello.</translation>
    </message>
    <message>
        <source>a compact cluster: slope %1</source>
        <translation>un cluster compatto: pendenza %1</translation>
    </message>
    <message>
        <source>a fractal: slope %1</source>
        <translation>un frattale: pendenza %1</translation>
    </message>
    <message>
        <source>measured: %1</source>
        <translation>misurato: %1</translation>
    </message>
    <message>
        <source>This outbreak</source>
        <translation>Questa epidemia</translation>
    </message>
    <message>
        <source>Click a site in the picture to begin there.</source>
        <translation>Fai clic su un sito per partire da lì.</translation>
    </message>
    <message>
        <source>by long jumps</source>
        <translation>per salti lunghi</translation>
    </message>
    <message>
        <source>Empty site</source>
        <translation>Sito vuoto</translation>
    </message>
    <message>
        <source>The outbreak begins here</source>
        <translation>L&apos;epidemia parte da qui</translation>
    </message>
    <message>
        <source>No path leads here</source>
        <translation>Nessun cammino porta qui</translation>
    </message>
    <message>
        <source>Distance: %1 · bonds on the shortest path: %2</source>
        <translation>Distanza: %1 · legami del cammino più breve: %2</translation>
    </message>
    <message>
        <source>The first site is empty</source>
        <translation>Il primo sito è vuoto</translation>
    </message>
    <message>
        <source>Generation %1</source>
        <translation>Generazione %1</translation>
    </message>
    <message>
        <source>cases: %1</source>
        <translation>casi: %1</translation>
    </message>
    <message>
        <source>long jumps: %1</source>
        <translation>salti lunghi: %1</translation>
    </message>
    <message>
        <source>time runs outwards</source>
        <translation>il tempo scorre verso l&apos;esterno</translation>
    </message>
    <message>
        <source>time runs downwards</source>
        <translation>il tempo scorre verso il basso</translation>
    </message>
    <message>
        <source>local outbreaks, each begun by a long jump</source>
        <translation>focolai, ciascuno nato da un salto lungo</translation>
    </message>
    <message>
        <source>earlier cases</source>
        <translation>casi precedenti</translation>
    </message>
    <message>
        <source>occupied: %1</source>
        <translation>occupati: %1</translation>
    </message>
    <message>
        <source>A course needs a title.</source>
        <translation>Un corso ha bisogno di un titolo.</translation>
    </message>
    <message>
        <source>A pin runs for a number of realizations, so it cannot have --seconds, --error or --method auto.</source>
        <translation>Un calcolo fissato dura un numero di realizzazioni, quindi non ammette --seconds, --error o --method auto.</translation>
    </message>
    <message>
        <source>With these sizes a pin may ask for at most %1.</source>
        <translation>Con queste taglie un calcolo fissato può chiederne al massimo %1.</translation>
    </message>
    <message>
        <source>%1 is no bond. Name two sites from a to f, as in c-d.</source>
        <translation>%1 non è un legame. Indica due siti da a a f, come in c-d.</translation>
    </message>
    <message>
        <source>A lesson may take up to %1 KiB, and so may a whole course.</source>
        <translation>Una lezione può occupare fino a %1 KiB, e così un intero corso.</translation>
    </message>
    <message>
        <source>A course has no key %1. Its keys are %2.</source>
        <translation>Un corso non ha la chiave %1. Le sue chiavi sono %2.</translation>
    </message>
    <message>
        <source>The value must be a list of 1 to %1 lessons, each a name or an object.</source>
        <translation>Il valore deve essere una lista da 1 a %1 lezioni, ognuna un nome o un oggetto.</translation>
    </message>
    <message>
        <source>%1 is not one of the words %2.</source>
        <translation>%1 non è una delle parole %2.</translation>
    </message>
    <message>
        <source>Give at least two choices, and a text for each.</source>
        <translation>Indica almeno due opzioni, ognuna con un testo.</translation>
    </message>
    <message>
        <source>A prediction is either a choice or a click on the plot.</source>
        <translation>Una previsione è una scelta oppure un clic sul grafico.</translation>
    </message>
    <message>
        <source>There is no plot to click while the picture is maximized.</source>
        <translation>Non c&apos;è un grafico da cliccare mentre l&apos;immagine è ingrandita.</translation>
    </message>
    <message>
        <source>A prediction needs a question.</source>
        <translation>Una previsione ha bisogno di una domanda.</translation>
    </message>
    <message>
        <source>There are no choices to count.</source>
        <translation>Non ci sono opzioni da contare.</translation>
    </message>
    <message>
        <source>The slider of C, p or K</source>
        <translation>Il cursore di C, p o K</translation>
    </message>
    <message>
        <source>The slider of %1</source>
        <translation>Il cursore di %1</translation>
    </message>
    <message>
        <source>The button that plays the picture</source>
        <translation>Il pulsante che anima l&apos;immagine</translation>
    </message>
    <message>
        <source>The size of the picture</source>
        <translation>La taglia dell&apos;immagine</translation>
    </message>
    <message>
        <source>The button “Run”</source>
        <translation>Il pulsante «Avvia»</translation>
    </message>
    <message>
        <source>The button “New sample”</source>
        <translation>Il pulsante «Nuovo campione»</translation>
    </message>
    <message>
        <source>The power of the size</source>
        <translation>La potenza della taglia</translation>
    </message>
    <message>
        <source>The logarithmic scale</source>
        <translation>La scala logaritmica</translation>
    </message>
    <message>
        <source>A bond of the tiny chain</source>
        <translation>Un legame della minicatena</translation>
    </message>
    <message>
        <source>The button “Fit”</source>
        <translation>Il pulsante «Adatta»</translation>
    </message>
    <message>
        <source>The button “Grow another”</source>
        <translation>Il pulsante «Un altro cluster»</translation>
    </message>
    <message>
        <source>The published values</source>
        <translation>I valori pubblicati</translation>
    </message>
    <message>
        <source>The button “Next length”</source>
        <translation>Il pulsante «Lunghezza successiva»</translation>
    </message>
    <message>
        <source>The list of models</source>
        <translation>L&apos;elenco dei modelli</translation>
    </message>
    <message>
        <source>The system sizes</source>
        <translation>Le taglie del sistema</translation>
    </message>
    <message>
        <source>The further settings</source>
        <translation>Le altre impostazioni</translation>
    </message>
    <message>
        <source>The button “Find the threshold”</source>
        <translation>Il pulsante «Trova la soglia»</translation>
    </message>
    <message>
        <source>The step %1 needs the page %2.</source>
        <translation>Il passo %1 richiede la pagina %2.</translation>
    </message>
    <message>
        <source>The step %1 needs a value.</source>
        <translation>Il passo %1 richiede un valore.</translation>
    </message>
    <message>
        <source>The step %1 takes no value.</source>
        <translation>Il passo %1 non vuole un valore.</translation>
    </message>
    <message>
        <source>A lesson may press “Run” only once, since each press quadruples the work.</source>
        <translation>Una lezione può premere «Avvia» una sola volta, perché ogni pressione quadruplica il lavoro.</translation>
    </message>
    <message>
        <source>It needs a course.</source>
        <translation>Richiede un corso.</translation>
    </message>
    <message>
        <source>Open a lesson or a course from a file, or one of these lessons: %1.</source>
        <translation>Apre una lezione o un corso da un file, oppure una di queste lezioni: %1.</translation>
    </message>
    <message>
        <source>(attempt %1)</source>
        <translation>(tentativo %1)</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Domanda</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>Previsione</translation>
    </message>
    <message>
        <source>There are no answers to save yet. Make a prediction in a lesson first.</source>
        <translation>Non ci sono ancora risposte da salvare. Fai prima una previsione in una lezione.</translation>
    </message>
    <message>
        <source>My answers: %1</source>
        <translation>Le mie risposte: %1</translation>
    </message>
    <message>
        <source>Lessons done: %1 of %2.</source>
        <translation>Lezioni svolte: %1 su %2.</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nome:</translation>
    </message>
    <message>
        <source>What percolation is</source>
        <translation>Che cos&apos;è la percolazione</translation>
    </message>
    <message>
        <source>Finding a threshold</source>
        <translation>Trovare una soglia</translation>
    </message>
    <message>
        <source>Going further</source>
        <translation>Andare oltre</translation>
    </message>
    <message>
        <source>Extras</source>
        <translation>Extra</translation>
    </message>
    <message>
        <source>power of %1: %2</source>
        <translation>potenza di %1: %2</translation>
    </message>
    <message>
        <source>largest cluster: %1 of %2 sites</source>
        <translation>cluster più grande: %1 siti su %2</translation>
    </message>
    <message>
        <source>Thresholds of repeated samples</source>
        <translation>Soglie di campioni ripetuti</translation>
    </message>
    <message>
        <source>Each dot is the same study with other random numbers. Their scatter shows what an error bar means.</source>
        <translation>Ogni punto è lo stesso studio con altri numeri casuali. La loro dispersione mostra che cosa significa una barra d&apos;errore.</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Ripetizioni</translation>
    </message>
    <message>
        <source>How the threshold scatters from one sample to the next.</source>
        <translation>Come varia la soglia da un campione all&apos;altro.</translation>
    </message>
    <message>
        <source>Tiny chain</source>
        <translation>Minicatena</translation>
    </message>
    <message>
        <source>Turn the bonds of six sites on and off, and see how S and Q_G are worked out.</source>
        <translation>Metti e togli i legami di sei siti, e guarda come si calcolano S e Q_G.</translation>
    </message>
    <message>
        <source>Every value is locked. Unlock the one that the fit should find.</source>
        <translation>Tutti i valori sono bloccati. Sblocca quello che il fit deve trovare.</translation>
    </message>
    <message>
        <source>The locked threshold lies outside the window. Move it inside, or unlock it.</source>
        <translation>La soglia bloccata è fuori dall&apos;intervallo. Spostala dentro o sbloccala.</translation>
    </message>
    <message>
        <source>growing as %1</source>
        <translation>cresce come %1</translation>
    </message>
    <message>
        <source>crossings of %1, which give %2</source>
        <translation>incroci di %1, che danno %2</translation>
    </message>
    <message>
        <source>crossings of %1, not used for %2</source>
        <translation>incroci di %1, non usati per %2</translation>
    </message>
    <message>
        <source>Each disc is the %1 at which the curves of %2 for two successive sizes cross.</source>
        <translation>Ogni disco è il valore di %1 in cui si incrociano le curve di %2 di due taglie successive.</translation>
    </message>
    <message>
        <source>Each diamond is the %1 at which the curves of %2 for two successive sizes cross.</source>
        <translation>Ogni rombo è il valore di %1 in cui si incrociano le curve di %2 di due taglie successive.</translation>
    </message>
    <message>
        <source>phase boundary %1</source>
        <translation>confine di fase %1</translation>
    </message>
    <message>
        <source>The scan has not settled the unshaded parts.</source>
        <translation>La scansione non ha risolto le parti non colorate.</translation>
    </message>
    <message>
        <source>The dotted line is only a lower bound. A scan measures the boundary.</source>
        <translation>La linea punteggiata è solo un limite inferiore. Una scansione misura il confine.</translation>
    </message>
    <message>
        <source>Seed %1: %2</source>
        <translation>Seme %1: %2</translation>
    </message>
    <message>
        <source>sample</source>
        <translation>campione</translation>
    </message>
    <message>
        <source>The threshold from each sample, with its error bar</source>
        <translation>La soglia di ogni campione, con la barra d&apos;errore</translation>
    </message>
    <message>
        <source>A dot appears as soon as the threshold is known.</source>
        <translation>Un punto compare appena la soglia è nota.</translation>
    </message>
    <message>
        <source>%1 of %2 bars reach the mean.</source>
        <translation>%1 barre su %2 raggiungono la media.</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>media</translation>
    </message>
    <message>
        <source>Each press of “New sample” adds a dot.</source>
        <translation>Ogni pressione di «Nuovo campione» aggiunge un punto.</translation>
    </message>
    <message>
        <source>Plain %1, with no power of %2</source>
        <translation>%1 da solo, senza potenza di %2</translation>
    </message>
    <message>
        <source>No simple curve fits the points, so none is drawn.</source>
        <translation>Nessuna curva semplice si adatta ai punti, quindi non ne viene disegnata alcuna.</translation>
    </message>
</context>
<context>
    <name>lrperc::Actions</name>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Avvia</translation>
    </message>
    <message>
        <source>Starts or resumes. Once the target is reached, it goes on to four times as much.</source>
        <translation>Avvia o riprende. Se l&apos;obiettivo è raggiunto, prosegue fino al quadruplo.</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pausa</translation>
    </message>
    <message>
        <source>Holds the simulation and keeps its data.</source>
        <translation>Sospende la simulazione e ne conserva i dati.</translation>
    </message>
    <message>
        <source>&amp;Step</source>
        <translation>Pa&amp;sso</translation>
    </message>
    <message>
        <source>&amp;New sample</source>
        <translation>&amp;Nuovo campione</translation>
    </message>
    <message>
        <source>Draws a new seed: another picture and independent curves.</source>
        <translation>Estrae un nuovo seme: un&apos;altra immagine e curve indipendenti.</translation>
    </message>
    <message>
        <source>R&amp;eset</source>
        <translation>A&amp;zzera</translation>
    </message>
    <message>
        <source>Discards the data and keeps the settings. Undo brings the data back.</source>
        <translation>Scarta i dati e mantiene le impostazioni. «Annulla» ripristina i dati.</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Apri…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salva</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Salva con &amp;nome…</translation>
    </message>
    <message>
        <source>&amp;Export figures and their data…</source>
        <translation>Esporta &amp;figure e dati…</translation>
    </message>
    <message>
        <source>Export results &amp;table…</source>
        <translation>Esporta &amp;tabella dei risultati…</translation>
    </message>
    <message>
        <source>Export all &amp;curves…</source>
        <translation>Esporta tutte le &amp;curve…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Esci</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annulla</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Ripeti</translation>
    </message>
    <message>
        <source>Copy &amp;figure</source>
        <translation>Copia &amp;figura</translation>
    </message>
    <message>
        <source>Copy as &amp;command</source>
        <translation>Copia come &amp;comando</translation>
    </message>
    <message>
        <source>&amp;Presentation</source>
        <translation>&amp;Presentazione</translation>
    </message>
    <message>
        <source>Full screen with large type, thick lines and the essential controls.</source>
        <translation>Schermo intero con caratteri grandi, linee spesse e i controlli essenziali.</translation>
    </message>
    <message>
        <source>&amp;Maximize or restore panel</source>
        <translation>&amp;Ingrandisci o ripristina il pannello</translation>
    </message>
    <message>
        <source>&amp;Controls</source>
        <translation>&amp;Controlli</translation>
    </message>
    <message>
        <source>&amp;Reset layout</source>
        <translation>&amp;Ripristina la disposizione</translation>
    </message>
    <message>
        <source>&amp;Definitions and formulas</source>
        <translation>&amp;Definizioni e formule</translation>
    </message>
    <message>
        <source>&amp;Keyboard and mouse</source>
        <translation>&amp;Tastiera e mouse</translation>
    </message>
    <message>
        <source>&amp;About lrperc</source>
        <translation>&amp;Informazioni su lrperc</translation>
    </message>
    <message>
        <source>Goes back to the study before, with all its data.</source>
        <translation>Torna allo studio precedente, con tutti i suoi dati.</translation>
    </message>
    <message>
        <source>&amp;Merge files into this one…</source>
        <translation>&amp;Unisci file a questo…</translation>
    </message>
    <message>
        <source>&amp;Exponents and details</source>
        <translation>&amp;Esponenti e dettagli</translation>
    </message>
    <message>
        <source>Export a&amp;nimation…</source>
        <translation>Esporta ani&amp;mazione…</translation>
    </message>
    <message>
        <source>&amp;Pin this result</source>
        <translation>&amp;Fissa questo risultato</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fissa</translation>
    </message>
    <message>
        <source>Pin &amp;files…</source>
        <translation>Fissa dei f&amp;ile…</translation>
    </message>
    <message>
        <source>&amp;Side by side</source>
        <translation>&amp;Affianca</translation>
    </message>
    <message>
        <source>Shows the parameters and estimates of the present and the pinned runs in one table.</source>
        <translation>Mostra in una tabella i parametri e le stime dell&apos;esecuzione attuale e di quelle fissate.</translation>
    </message>
    <message>
        <source>&amp;Export the comparison…</source>
        <translation>&amp;Esporta il confronto…</translation>
    </message>
    <message>
        <source>&amp;Unpin all</source>
        <translation>&amp;Sgancia tutte</translation>
    </message>
    <message>
        <source>&amp;Bring back the pins from before</source>
        <translation>&amp;Ripristina quelle fissate prima</translation>
    </message>
    <message>
        <source>Copy &amp;link</source>
        <translation>Copia &amp;link</translation>
    </message>
    <message>
        <source>&amp;Address for links…</source>
        <translation>&amp;Indirizzo per i link…</translation>
    </message>
    <message>
        <source>Finds the threshold by whichever method is the most precise, in about 15 seconds. It brackets the transition, narrows the window and adds larger sizes by itself.</source>
        <translation>Trova la soglia con il metodo più preciso, in circa 15 secondi. Delimita la transizione, restringe l&apos;intervallo e aggiunge da solo taglie maggiori.</translation>
    </message>
    <message>
        <source>Adds one realization to every size. With spins, the picture also goes to the next stage of its update. In an outbreak, it goes on by one generation instead.</source>
        <translation>Aggiunge una realizzazione a ogni taglia. Con gli spin, anche l&apos;immagine passa alla fase successiva dell&apos;aggiornamento. In un&apos;epidemia avanza invece di una generazione.</translation>
    </message>
    <message>
        <source>Keeps this result on the plots, to compare it with the next ones.</source>
        <translation>Mantiene questo risultato nei grafici, per confrontarlo con i successivi.</translation>
    </message>
</context>
<context>
    <name>lrperc::AdviceButtons</name>
    <message>
        <source>Undo brings this run back.</source>
        <translation>Annulla ripristina questa esecuzione.</translation>
    </message>
    <message>
        <source>Use the right power</source>
        <translation>Usa la potenza giusta</translation>
    </message>
    <message>
        <source>Rescales the curves by the power of the size under which they cross at the threshold.</source>
        <translation>Riscala le curve con la potenza della dimensione con cui si incrociano alla soglia.</translation>
    </message>
    <message>
        <source>Try a σ with a threshold</source>
        <translation>Prova un σ con soglia</translation>
    </message>
    <message>
        <source>Starts again at the model&apos;s usual σ.</source>
        <translation>Ricomincia dal σ abituale del modello.</translation>
    </message>
    <message>
        <source>Run that grid</source>
        <translation>Simula quella griglia</translation>
    </message>
    <message>
        <source>Starts again on the suggested grid.</source>
        <translation>Ricomincia sulla griglia suggerita.</translation>
    </message>
    <message>
        <source>Use all sizes</source>
        <translation>Usa tutte le dimensioni</translation>
    </message>
    <message>
        <source>Takes the sizes that were left out back in.</source>
        <translation>Include di nuovo le dimensioni escluse.</translation>
    </message>
    <message>
        <source>Start the run</source>
        <translation>Avvia l&apos;esecuzione</translation>
    </message>
    <message>
        <source>Adds realizations, which shrinks the errors.</source>
        <translation>Aggiunge realizzazioni, il che riduce gli errori.</translation>
    </message>
    <message>
        <source>Run for longer</source>
        <translation>Esegui più a lungo</translation>
    </message>
    <message>
        <source>Add a size</source>
        <translation>Aggiungi una dimensione</translation>
    </message>
    <message>
        <source>Starts again with one more, larger size.</source>
        <translation>Ricomincia con una dimensione in più, maggiore.</translation>
    </message>
    <message>
        <source>Widen the window</source>
        <translation>Allarga l&apos;intervallo</translation>
    </message>
    <message>
        <source>Starts again on a wider window.</source>
        <translation>Ricomincia su un intervallo più ampio.</translation>
    </message>
    <message>
        <source>Refine at the crossing</source>
        <translation>Affina all&apos;incrocio</translation>
    </message>
    <message>
        <source>Starts again with more points, on a window centred on the crossing.</source>
        <translation>Ricomincia con più punti, su un intervallo centrato sull&apos;incrocio.</translation>
    </message>
</context>
<context>
    <name>lrperc::AlgorithmPanel</name>
    <message>
        <source>Next length</source>
        <translation>Lunghezza successiva</translation>
    </message>
    <message>
        <source>Samples the bonds that are one site longer. All pairs of one length share one probability.</source>
        <translation>Estrae i legami più lunghi di un sito. Tutte le coppie di una lunghezza hanno la stessa probabilità.</translation>
    </message>
    <message>
        <source>Goes through all lengths, from the shortest.</source>
        <translation>Percorre tutte le lunghezze, dalla più corta.</translation>
    </message>
    <message>
        <source>Goes back to the bonds between neighbours.</source>
        <translation>Torna ai legami tra vicini.</translation>
    </message>
    <message>
        <source>Time again</source>
        <translation>Misura di nuovo</translation>
    </message>
    <message>
        <source>Times both methods anew, on chains of doubling size.</source>
        <translation>Cronometra di nuovo i due metodi, su catene di taglia via via doppia.</translation>
    </message>
    <message>
        <source>Among pairs that are each open with probability p, the gap to the next open one is geometric: ⌊ln U / ln(1 − p)⌋ for a uniform U.</source>
        <translation>Se ogni coppia è aperta con probabilità p, il salto fino alla prossima aperta è geometrico: ⌊ln U / ln(1 − p)⌋ con U uniforme.</translation>
    </message>
    <message>
        <source>First length</source>
        <translation>Prima lunghezza</translation>
    </message>
    <message>
        <source>Play lengths</source>
        <translation>Scorri lunghezze</translation>
    </message>
    <message>
        <source>Pause lengths</source>
        <translation>Ferma lunghezze</translation>
    </message>
</context>
<context>
    <name>lrperc::AnalysisController</name>
    <message>
        <source>There are no curves to fit yet. Press Run.</source>
        <translation>Non ci sono ancora curve da adattare. Premi «Avvia».</translation>
    </message>
</context>
<context>
    <name>lrperc::AnimationDialog</name>
    <message>
        <source>Dark background</source>
        <translation>Sfondo scuro</translation>
    </message>
    <message>
        <source>Export an animation</source>
        <translation>Esporta un&apos;animazione</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Avanzamento</translation>
    </message>
    <message>
        <source>GIF, which plays by itself</source>
        <translation>GIF, che si avvia da sola</translation>
    </message>
    <message>
        <source>PDF, a page for each step</source>
        <translation>PDF, una pagina per passo</translation>
    </message>
    <message>
        <source>Web page with a slider</source>
        <translation>Pagina web con cursore</translation>
    </message>
    <message>
        <source>from 0 through the threshold</source>
        <translation>da 0 fin oltre la soglia</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>A GIF stays under 5 MB. The web page is one file, and needs no network.</source>
        <translation>Una GIF resta sotto i 5 MB. La pagina web è un solo file e non richiede la rete.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Passi</translation>
    </message>
    <message>
        <source>Leave this empty, or type the first value, the last and their number, such as 0:0.5:26.</source>
        <translation>Lascia vuoto, oppure scrivi il primo valore, l&apos;ultimo e il loro numero, come 0:0.5:26.</translation>
    </message>
    <message>
        <source>Uses the colours of the dark theme, for dark slides.</source>
        <translation>Usa i colori del tema scuro, per diapositive scure.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Salva…</translation>
    </message>
    <message>
        <source>Asks for a file, then draws the animation into it.</source>
        <translation>Chiede un file e vi disegna l&apos;animazione.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Stops drawing, and writes nothing.</source>
        <translation>Interrompe il disegno e non scrive nulla.</translation>
    </message>
    <message>
        <source>The animation shows the realization in the picture, of %1 = %2, as %3 rises. It states the parameters and the seed.</source>
        <translation>L&apos;animazione mostra la realizzazione dell&apos;immagine, con %1 = %2, al crescere di %3. Riporta i parametri e il seme.</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was written.</source>
        <translation>Annullato. Non è stato scritto nulla.</translation>
    </message>
    <message>
        <source>The animation follows the outbreak in the picture to its end. It states the parameters and the seed.</source>
        <translation>L&apos;animazione segue l&apos;epidemia dell&apos;immagine fino alla fine. Riporta i parametri e il seme.</translation>
    </message>
</context>
<context>
    <name>lrperc::Autosave</name>
    <message>
        <source>Autosave failed. %1</source>
        <translation>Salvataggio automatico non riuscito. %1</translation>
    </message>
</context>
<context>
    <name>lrperc::Banner</name>
    <message>
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
    <message>
        <source>Hides this message.</source>
        <translation>Nasconde questo messaggio.</translation>
    </message>
</context>
<context>
    <name>lrperc::CasesPanel</name>
    <message>
        <source>Cases of the outbreak against time</source>
        <translation>Casi dell&apos;epidemia in funzione del tempo</translation>
    </message>
    <message>
        <source>Each case is infectious for one generation, and infects all sites that it has a bond to. So the outbreak reaches exactly the cluster of its first site. Drag the red line to move through time.</source>
        <translation>Ogni caso è contagioso per una generazione e infetta tutti i siti con cui ha un legame. Così l&apos;epidemia raggiunge esattamente il cluster del suo primo sito. Trascina la linea rossa per muoverti nel tempo.</translation>
    </message>
</context>
<context>
    <name>lrperc::CollapsePanel</name>
    <message>
        <source>Fit</source>
        <translation>Adatta</translation>
    </message>
    <message>
        <source>Data collapse</source>
        <translation>Collasso dei dati</translation>
    </message>
    <message>
        <source>Near the threshold all sizes follow one curve, once both axes are scaled by the right powers of the size. The mismatch is the typical relative gap between the curves.</source>
        <translation>Vicino alla soglia tutte le taglie seguono una curva, se i due assi sono riscalati con le giuste potenze della taglia. Lo scarto è la distanza relativa tipica tra le curve.</translation>
    </message>
    <message>
        <source>Use estimates</source>
        <translation>Usa le stime</translation>
    </message>
    <message>
        <source>Lets the sliders follow the estimates from the crossings again.</source>
        <translation>Fa seguire di nuovo ai cursori le stime ricavate dagli incroci.</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Grandezza</translation>
    </message>
    <message>
        <source>The quantity whose curves are collapsed.</source>
        <translation>La grandezza di cui si fanno collassare le curve.</translation>
    </message>
    <message>
        <source>%1 (exact: %2)</source>
        <translation>%1 (esatto: %2)</translation>
    </message>
    <message>
        <source>The threshold. A wrong value shifts the curves sideways against each other.</source>
        <translation>La soglia. Un valore sbagliato sposta le curve di lato l&apos;una rispetto all&apos;altra.</translation>
    </message>
    <message>
        <source>The transition narrows as the size to the power −1/ν. A wrong value gives the curves different slopes.</source>
        <translation>La transizione si restringe come la taglia elevata a −1/ν. Un valore sbagliato dà alle curve pendenze diverse.</translation>
    </message>
    <message>
        <source>Power of %1</source>
        <translation>Potenza di %1</translation>
    </message>
    <message>
        <source>The power of the size on the vertical axis. A wrong value shifts the curves up and down against each other.</source>
        <translation>La potenza della taglia sull&apos;asse verticale. Un valore sbagliato sposta le curve in altezza l&apos;una rispetto all&apos;altra.</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Fit in corso…</translation>
    </message>
    <message>
        <source>The factor %1 is 1 at the threshold, so it changes no exponent. It keeps the curves together further from the threshold.</source>
        <translation>Il fattore %1 vale 1 alla soglia, quindi non cambia nessun esponente. Tiene unite le curve più lontano dalla soglia.</translation>
    </message>
    <message>
        <source>The power was fitted too. It was %1 before, and “%3” brings back %2.</source>
        <translation>È stata adattata anche la potenza. Prima era %1, e «%3» ripristina %2.</translation>
    </message>
    <message>
        <source>Moves the sliders that are not locked to the values with the smallest mismatch.</source>
        <translation>Porta i cursori non bloccati ai valori con lo scarto minore.</translation>
    </message>
    <message>
        <source>The errors cover the noise and the drift with size.</source>
        <translation>Gli errori coprono il rumore e la deriva con la taglia.</translation>
    </message>
    <message>
        <source>The fit used your value of the threshold. The study&apos;s result is %1.</source>
        <translation>Il fit ha usato il tuo valore della soglia. Il risultato dello studio è %1.</translation>
    </message>
    <message>
        <source>The fitted threshold is only a check. The study&apos;s result stays %1.</source>
        <translation>La soglia dal fit è solo una verifica. Il risultato dello studio resta %1.</translation>
    </message>
    <message>
        <source>The fit moves only what is not locked.</source>
        <translation>Il fit muove solo ciò che non è bloccato.</translation>
    </message>
</context>
<context>
    <name>lrperc::ComparisonTable</name>
    <message>
        <source>Results of the scan</source>
        <translation>Risultati della scansione</translation>
    </message>
    <message>
        <source>Double-click a row, or press Enter, to explore its σ.</source>
        <translation>Fai doppio clic su una riga, o premi Invio, per esplorarne il σ.</translation>
    </message>
    <message>
        <source>From this scan, with the error of the last digits in brackets.</source>
        <translation>Da questa scansione, con l&apos;errore sulle ultime cifre tra parentesi.</translation>
    </message>
    <message>
        <source>published</source>
        <translation>pubblicato</translation>
    </message>
    <message>
        <source>Table I of the paper. It is shown for comparison and enters no estimate.</source>
        <translation>Tabella I dell&apos;articolo. È mostrata per confronto e non entra in nessuna stima.</translation>
    </message>
    <message>
        <source>Ours minus published, in combined standard errors. Within ±2 the two agree.</source>
        <translation>Il nostro valore meno quello pubblicato, in errori standard combinati. Entro ±2 i due concordano.</translation>
    </message>
    <message>
        <source>no crossing</source>
        <translation>nessun incrocio</translation>
    </message>
    <message>
        <source>The threshold from the scan by the other method.</source>
        <translation>La soglia dalla scansione con l&apos;altro metodo.</translation>
    </message>
    <message>
        <source>This scan minus the other, in combined standard errors. Within ±2 the two agree.</source>
        <translation>Questa scansione meno l&apos;altra, in errori standard combinati. Entro ±2 le due concordano.</translation>
    </message>
    <message>
        <source>Bonds fall off with distance as r^{−%1−σ}.</source>
        <translation>I legami decadono con la distanza come r^{−%1−σ}.</translation>
    </message>
    <message>
        <source>method</source>
        <translation>metodo</translation>
    </message>
    <message>
        <source>The method that gives this σ the smaller error.</source>
        <translation>Il metodo che dà l&apos;errore minore per questo σ.</translation>
    </message>
</context>
<context>
    <name>lrperc::CourseEditor</name>
    <message>
        <source>Title of the course</source>
        <translation>Titolo del corso</translation>
    </message>
    <message>
        <source>A single lesson needs none.</source>
        <translation>Una lezione singola non ne ha bisogno.</translation>
    </message>
    <message>
        <source>Lessons of the course</source>
        <translation>Lezioni del corso</translation>
    </message>
    <message>
        <source>A clicker goes through them in this order.</source>
        <translation>Un telecomando le percorre in quest&apos;ordine.</translation>
    </message>
    <message>
        <source>Write lessons and courses</source>
        <translation>Scrivere lezioni e corsi</translation>
    </message>
    <message>
        <source>Take the window&apos;s view</source>
        <translation>Prendi la vista attuale</translation>
    </message>
    <message>
        <source>Lets this lesson begin with the study, the page and the pins that the main window shows now.</source>
        <translation>Fa iniziare questa lezione con lo studio, la pagina e i calcoli fissati che la finestra principale mostra ora.</translation>
    </message>
    <message>
        <source>Add the window&apos;s view</source>
        <translation>Aggiungi la vista attuale</translation>
    </message>
    <message>
        <source>Adds a lesson that begins with what the main window shows now.</source>
        <translation>Aggiunge una lezione che inizia con ciò che la finestra principale mostra ora.</translation>
    </message>
    <message>
        <source>Add a built-in lesson</source>
        <translation>Aggiungi una lezione inclusa</translation>
    </message>
    <message>
        <source>It stays translated until you edit it.</source>
        <translation>Resta tradotta finché non la modifichi.</translation>
    </message>
    <message>
        <source>Add from a file…</source>
        <translation>Aggiungi da un file…</translation>
    </message>
    <message>
        <source>Adds all lessons of a file, to edit them here.</source>
        <translation>Aggiunge tutte le lezioni di un file, per modificarle qui.</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Su</translation>
    </message>
    <message>
        <source>Moves the lesson one place earlier.</source>
        <translation>Anticipa la lezione di un posto.</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Giù</translation>
    </message>
    <message>
        <source>Moves the lesson one place later.</source>
        <translation>Posticipa la lezione di un posto.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Togli</translation>
    </message>
    <message>
        <source>Takes the lesson out of the course.</source>
        <translation>Toglie la lezione dal corso.</translation>
    </message>
    <message>
        <source>Preview the explanation</source>
        <translation>Anteprima della spiegazione</translation>
    </message>
    <message>
        <source>Turns the card above to its second side.</source>
        <translation>Gira la scheda qui sopra sul secondo lato.</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Prova</translation>
    </message>
    <message>
        <source>Opens the chosen lesson in the main window, as a student gets it.</source>
        <translation>Apre la lezione scelta nella finestra principale, come la vede uno studente.</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Copia il link</translation>
    </message>
    <message>
        <source>The link holds the whole course.</source>
        <translation>Il link contiene l&apos;intero corso.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Salva…</translation>
    </message>
    <message>
        <source>Saves the whole course as one file.</source>
        <translation>Salva l&apos;intero corso in un file.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
    <message>
        <source>The draft is kept for the next time.</source>
        <translation>La bozza resta per la prossima volta.</translation>
    </message>
    <message>
        <source>My course</source>
        <translation>Il mio corso</translation>
    </message>
    <message>
        <source>%1 (built in)</source>
        <translation>%1 (inclusa)</translation>
    </message>
    <message>
        <source>Lesson %1, %2</source>
        <translation>Lezione %1, %2</translation>
    </message>
    <message>
        <source>It begins on the page “%1”, with %2. Pins: %3.</source>
        <translation>Inizia nella pagina «%1», con %2. Fissati: %3.</translation>
    </message>
    <message>
        <source>Bring it back</source>
        <translation>Ripristinala</translation>
    </message>
    <message>
        <source>Adds the lesson that you removed last.</source>
        <translation>Aggiunge l&apos;ultima lezione che hai tolto.</translation>
    </message>
</context>
<context>
    <name>lrperc::CurvesPanel</name>
    <message>
        <source>Log scale</source>
        <translation>Scala log.</translation>
    </message>
    <message>
        <source>Free power</source>
        <translation>Potenza libera</translation>
    </message>
    <message>
        <source>The susceptibility is multiplied by the size to this power. Only near the right one do all curves cross in one point.</source>
        <translation>La suscettività è moltiplicata per la taglia elevata a questa potenza. Solo vicino a quella giusta tutte le curve si incrociano in un punto.</translation>
    </message>
    <message>
        <source>A logarithmic axis shows the whole rise of the susceptibility, which spans decades.</source>
        <translation>Un asse logaritmico mostra tutta la crescita della suscettività, che copre più ordini di grandezza.</translation>
    </message>
    <message>
        <source>Refine here</source>
        <translation>Affina qui</translation>
    </message>
    <message>
        <source>Runs again with all grid points inside the visible range. Zoom in on the crossing first.</source>
        <translation>Ripete il calcolo con tutti i punti della griglia nell&apos;intervallo visibile. Prima ingrandisci l&apos;incrocio.</translation>
    </message>
    <message>
        <source>Reset view</source>
        <translation>Mostra tutto</translation>
    </message>
    <message>
        <source>Undoes zoom and pan in both plots.</source>
        <translation>Annulla zoom e spostamento in entrambi i grafici.</translation>
    </message>
    <message>
        <source>Power of %1</source>
        <translation>Potenza di %1</translation>
    </message>
    <message>
        <source>%1 (as printed)</source>
        <translation>%1 (come stampato)</translation>
    </message>
    <message>
        <source>free</source>
        <translation>libera</translation>
    </message>
    <message>
        <source>At the threshold %1 grows as a power of %2. Dividing that power out makes the curves cross; with the opposite sign they never meet.</source>
        <translation>Alla soglia %1 cresce come una potenza di %2. Dividendo per quella potenza le curve si incrociano; con il segno opposto non si incontrano mai.</translation>
    </message>
    <message>
        <source>Drag the red line, or press Left and Right, to change %1. Click a size in the legend to leave it out of the analysis.</source>
        <translation>Trascina la linea rossa, o premi Sinistra e Destra, per cambiare %1. Fai clic su una taglia nella legenda per escluderla dall&apos;analisi.</translation>
    </message>
    <message>
        <source>Scaled %1 against %2</source>
        <translation>%1 riscalata in funzione di %2</translation>
    </message>
    <message>
        <source>Scaled by the right power of the size, %1 is the same for all sizes at the threshold, so the curves cross there. Bands show one standard error and rings mark crossings.</source>
        <translation>Riscalata con la giusta potenza della taglia, %1 è uguale per tutte le taglie alla soglia, e lì le curve si incrociano. Le bande mostrano un errore standard e gli anelli segnano gli incroci.</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 in funzione di %2</translation>
    </message>
    <message>
        <source>The ratio %1 needs no power of the size: for large sizes its curves cross at the threshold by themselves.</source>
        <translation>Il rapporto %1 non richiede una potenza della taglia: per taglie grandi le sue curve si incrociano da sole alla soglia.</translation>
    </message>
</context>
<context>
    <name>lrperc::DriftPanel</name>
    <message>
        <source>Crossings against size</source>
        <translation>Incroci in funzione della taglia</translation>
    </message>
    <message>
        <source>Sizes used:</source>
        <translation>Taglie usate:</translation>
    </message>
    <message>
        <source>Use size %1</source>
        <translation>Usa la taglia %1</translation>
    </message>
    <message>
        <source>Switch off to leave this size out of every estimate. Small sizes carry the largest corrections.</source>
        <translation>Disattiva per escludere questa taglia da ogni stima. Le taglie piccole hanno le correzioni maggiori.</translation>
    </message>
    <message>
        <source>Second quantity</source>
        <translation>Seconda grandezza</translation>
    </message>
    <message>
        <source>Crossings of small sizes can miss the threshold, and drift towards it as the sizes grow. The band is the error of the threshold, which covers the drift that is left.</source>
        <translation>Gli incroci delle taglie piccole possono mancare la soglia, e vi si avvicinano al crescere delle taglie. La banda è l&apos;errore della soglia, che copre la deriva residua.</translation>
    </message>
    <message>
        <source>Also shows where the curves of the other quantity cross. Those crossings do not enter the threshold.</source>
        <translation>Mostra anche dove si incrociano le curve dell&apos;altra grandezza. Quegli incroci non entrano nella soglia.</translation>
    </message>
</context>
<context>
    <name>lrperc::EstimatesView</name>
    <message>
        <source>Estimates</source>
        <translation>Stime</translation>
    </message>
    <message>
        <source>No crossing</source>
        <translation>Nessun incrocio</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>Indeciso</translation>
    </message>
    <message>
        <source>1/ν from %1</source>
        <translation>1/ν da %1</translation>
    </message>
    <message>
        <source>The curves steepen at the threshold as %1^{1/ν}; ν is the exponent of the correlation length.</source>
        <translation>La pendenza delle curve alla soglia cresce come %1^{1/ν}; ν è l&apos;esponente della lunghezza di correlazione.</translation>
    </message>
    <message>
        <source>The same exponent from the slope of %1, with a correction to scaling.</source>
        <translation>Lo stesso esponente dalla pendenza di %1, con una correzione allo scaling.</translation>
    </message>
    <message>
        <source>At the threshold %1 grows as %2^{2−η}.</source>
        <translation>Alla soglia %1 cresce come %2^{2−η}.</translation>
    </message>
    <message>
        <source>How far the power of %1 that makes the crossings most constant lies from %2.</source>
        <translation>Quanto dista da %2 la potenza di %1 che rende più costanti gli incroci.</translation>
    </message>
    <message>
        <source>%1 sweeps</source>
        <translation>%1 sweep</translation>
    </message>
    <message>
        <source>The autocorrelation time of the largest size: successive sweeps resemble each other for about this long. The errors allow for it.</source>
        <translation>Il tempo di autocorrelazione della taglia maggiore: gli sweep successivi si somigliano all&apos;incirca per questo tempo. Gli errori ne tengono conto.</translation>
    </message>
    <message>
        <source>The paper&apos;s fit of one polynomial to the curves of all sizes. Its errors cover the noise and the drift with size. A good fit has χ²/dof near 1 or below.</source>
        <translation>Il fit dell&apos;articolo: un polinomio per le curve di tutte le taglie. I suoi errori coprono il rumore e la deriva con la taglia. Un buon fit ha χ²/dof vicino a 1 o inferiore.</translation>
    </message>
    <message>
        <source>Scaling fit of order %1</source>
        <translation>Fit di scala di ordine %1</translation>
    </message>
    <message>
        <source>Exponents and details</source>
        <translation>Esponenti e dettagli</translation>
    </message>
    <message>
        <source>Shows or hides the exponents, the other estimates and which of them to quote.</source>
        <translation>Mostra o nasconde gli esponenti, le altre stime e quale citare.</translation>
    </message>
    <message>
        <source>That is where the curves cross.</source>
        <translation>È lì che le curve si incrociano.</translation>
    </message>
    <message>
        <source>Quote %1_c = %2; the brackets give the error in the last digits.</source>
        <translation>Citare %1_c = %2; la parentesi dà l&apos;errore sulle ultime cifre.</translation>
    </message>
    <message>
        <source>1/ν says how fast the curves steepen with size: quote the one from %1.</source>
        <translation>1/ν dice quanto in fretta le curve diventano ripide con la dimensione: citare quello da %1.</translation>
    </message>
    <message>
        <source>η says how %1 grows with size.</source>
        <translation>η dice come %1 cresce con la dimensione.</translation>
    </message>
    <message>
        <source>The other values are cross-checks. They differ because each feels the limited sizes in its own way: single crossings and the scaling fit are not extrapolated to infinite size.</source>
        <translation>Gli altri valori sono verifiche. Differiscono perché ognuno risente a modo suo delle dimensioni finite: i singoli incroci e il fit di scala non sono estrapolati a dimensione infinita.</translation>
    </message>
    <message>
        <source>That is where an endless chain jumps.</source>
        <translation>È lì che una catena infinita salta.</translation>
    </message>
    <message>
        <source>Found by %1, with nested sampling.</source>
        <translation>Metodo: %1, con campionamento annidato.</translation>
    </message>
    <message>
        <source>Found by %1.</source>
        <translation>Metodo: %1.</translation>
    </message>
    <message>
        <source>The curves shown here give %1.</source>
        <translation>Le curve mostrate qui danno %1.</translation>
    </message>
    <message>
        <source>This is the threshold. The number after ± is one standard error, and covers both noise and the drift with size.</source>
        <translation>Questa è la soglia. Il numero dopo ± è un errore standard, e copre il rumore e la deriva con la taglia.</translation>
    </message>
    <message>
        <source>The page “%1” shows how it is found.</source>
        <translation>La pagina «%1» mostra come si trova.</translation>
    </message>
</context>
<context>
    <name>lrperc::ExponentsPanel</name>
    <message>
        <source>Largest cluster against size</source>
        <translation>Cluster più grande in funzione della taglia</translation>
    </message>
    <message>
        <source>At the threshold the largest cluster is a fractal: its sites grow as a power of the size, but more slowly than the sites of the whole system. That power is the fractal dimension d_f. The dashed line has the slope that very large systems tend to.</source>
        <translation>Alla soglia il cluster più grande è un frattale: i suoi siti crescono come una potenza della taglia, ma più lentamente di quelli dell&apos;intero sistema. Quella potenza è la dimensione frattale d_f. La linea tratteggiata ha la pendenza a cui tendono i sistemi molto grandi.</translation>
    </message>
</context>
<context>
    <name>lrperc::ExportDialog</name>
    <message>
        <source>Dark background</source>
        <translation>Sfondo scuro</translation>
    </message>
    <message>
        <source>Print parameters and seed</source>
        <translation>Stampa parametri e seme</translation>
    </message>
    <message>
        <source>Export figures</source>
        <translation>Esporta figure</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Anteprima</translation>
    </message>
    <message>
        <source>CSV (the data)</source>
        <translation>CSV (i dati)</translation>
    </message>
    <message>
        <source>In points: 72 make an inch, and a column of a journal is about 246 wide.</source>
        <translation>In punti: 72 fanno un pollice, e una colonna di rivista è larga circa 246.</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Figura</translation>
    </message>
    <message>
        <source>It is exported with its present zoom.</source>
        <translation>Viene esportata con lo zoom attuale.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>SVG and PDF stay sharp at any size. CSV holds the numbers behind the figure.</source>
        <translation>SVG e PDF restano nitidi a ogni dimensione. CSV contiene i numeri della figura.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Larghezza</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altezza</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>Corpo del testo</translation>
    </message>
    <message>
        <source>Lines and markers grow with the font.</source>
        <translation>Linee e simboli crescono con il testo.</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Risoluzione</translation>
    </message>
    <message>
        <source>Pixels per inch of a PNG image. At 72, one point is one pixel.</source>
        <translation>Pixel per pollice di un&apos;immagine PNG. A 72, un punto è un pixel.</translation>
    </message>
    <message>
        <source>Uses the colours of the dark theme, for dark slides.</source>
        <translation>Usa i colori del tema scuro, per diapositive scure.</translation>
    </message>
    <message>
        <source>Adds a small line under the figure. The file&apos;s metadata records them in any case.</source>
        <translation>Aggiunge una piccola riga sotto la figura. I metadati del file li registrano comunque.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Salva…</translation>
    </message>
    <message>
        <source>Saves this figure to a file.</source>
        <translation>Salva questa figura in un file.</translation>
    </message>
    <message>
        <source>Save all…</source>
        <translation>Salva tutte…</translation>
    </message>
    <message>
        <source>Saves every figure into one folder, in this format.</source>
        <translation>Salva tutte le figure in una cartella, in questo formato.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copia</translation>
    </message>
    <message>
        <source>Puts this figure on the clipboard.</source>
        <translation>Mette questa figura negli appunti.</translation>
    </message>
    <message>
        <source>Copied to the clipboard.</source>
        <translation>Copiato negli appunti.</translation>
    </message>
    <message>
        <source>There is nothing to export yet.</source>
        <translation>Non c&apos;è ancora nulla da esportare.</translation>
    </message>
    <message>
        <source>%1 × %2 pixels</source>
        <translation>%1 × %2 pixel</translation>
    </message>
    <message>
        <source>Save figure</source>
        <translation>Salva figura</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Salvato %1.</translation>
    </message>
    <message>
        <source>Save all figures</source>
        <translation>Salva tutte le figure</translation>
    </message>
    <message>
        <source>Saved all figures in %1.</source>
        <translation>Tutte le figure sono state salvate in %1.</translation>
    </message>
    <message>
        <source>This figure is being computed…</source>
        <translation>Calcolo della figura in corso…</translation>
    </message>
    <message>
        <source>A figure is left out, as it could not be computed. %1</source>
        <translation>Una figura è omessa perché non è stato possibile calcolarla. %1</translation>
    </message>
    <message>
        <source>Saved all figures as downloads.</source>
        <translation>Tutte le figure sono state salvate come download.</translation>
    </message>
    <message>
        <source>A slide</source>
        <translation>Una diapositiva</translation>
    </message>
    <message>
        <source>A paper</source>
        <translation>Un articolo</translation>
    </message>
    <message>
        <source>Own settings</source>
        <translation>Impostazioni proprie</translation>
    </message>
    <message>
        <source>Made for</source>
        <translation>Pensata per</translation>
    </message>
    <message>
        <source>Sets the format, the size and the type for a 16:9 slide, or for one column of a journal.</source>
        <translation>Imposta formato, dimensioni e carattere per una diapositiva 16:9 o per una colonna di una rivista.</translation>
    </message>
</context>
<context>
    <name>lrperc::FileCommands</name>
    <message>
        <source>Merge studies with the same parameters and other seeds</source>
        <translation>Unisci studi con gli stessi parametri e altri semi</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>Il comando è negli appunti.</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Apri &amp;recenti</translation>
    </message>
    <message>
        <source>Reco&amp;ver unsaved work</source>
        <translation>Recupera &amp;lavoro non salvato</translation>
    </message>
    <message>
        <source>&amp;Clear the list</source>
        <translation>&amp;Svuota l&apos;elenco</translation>
    </message>
    <message>
        <source>Studies and scans</source>
        <translation>Studi e scansioni</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tutti i file</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Salva con nome</translation>
    </message>
    <message>
        <source>Export the results table</source>
        <translation>Esporta la tabella dei risultati</translation>
    </message>
    <message>
        <source>Export all curves</source>
        <translation>Esporta tutte le curve</translation>
    </message>
    <message>
        <source>There is no figure to copy yet.</source>
        <translation>Non c&apos;è ancora una figura da copiare.</translation>
    </message>
    <message>
        <source>On the clipboard: %1</source>
        <translation>Negli appunti: %1</translation>
    </message>
    <message>
        <source>&amp;Discard all…</source>
        <translation>&amp;Scarta tutto…</translation>
    </message>
    <message>
        <source>Discard unsaved work</source>
        <translation>Scarta il lavoro non salvato</translation>
    </message>
    <message>
        <source>Delete all autosaved copies in this list? This cannot be undone.</source>
        <translation>Eliminare tutte le copie automatiche di questo elenco? Non si può annullare.</translation>
    </message>
    <message>
        <source>Both are set where figures are exported, in the File menu.</source>
        <translation>Entrambe si impostano nell&apos;esportazione delle figure, nel menu File.</translation>
    </message>
    <message>
        <source>Pin studies or scans</source>
        <translation>Fissa studi o scansioni</translation>
    </message>
    <message>
        <source>Export the comparison</source>
        <translation>Esporta il confronto</translation>
    </message>
    <message>
        <source>Open a study, a scan or tables</source>
        <translation>Apri uno studio, una scansione o tabelle</translation>
    </message>
    <message>
        <source>The scan %1</source>
        <translation>La scansione %1</translation>
    </message>
    <message>
        <source>The study %1</source>
        <translation>Lo studio %1</translation>
    </message>
    <message>
        <source>The pinned runs</source>
        <translation>Le esecuzioni fissate</translation>
    </message>
    <message>
        <source>The changes to %1</source>
        <translation>Le modifiche a %1</translation>
    </message>
    <message>
        <source>%1 (no longer shown)</source>
        <translation>%1 (non più in vista)</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>altri %1</translation>
    </message>
    <message>
        <source>This work has not been saved:</source>
        <translation>Questo lavoro non è stato salvato:</translation>
    </message>
    <message>
        <source>You can save it now, or keep it to be offered at the next start.</source>
        <translation>Puoi salvarlo ora, oppure conservarlo perché venga proposto al prossimo avvio.</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Lavoro non salvato</translation>
    </message>
    <message>
        <source>&amp;Keep for later</source>
        <translation>&amp;Tieni per dopo</translation>
    </message>
    <message>
        <source>Save %1</source>
        <translation>Salva %1</translation>
    </message>
</context>
<context>
    <name>lrperc::FileController</name>
    <message>
        <source>Recovered. Save it to keep it.</source>
        <translation>Recuperato. Salvalo per conservarlo.</translation>
    </message>
    <message>
        <source>Opened %1</source>
        <translation>Aperto %1</translation>
    </message>
    <message>
        <source>The studies are merged.</source>
        <translation>Gli studi sono stati uniti.</translation>
    </message>
    <message>
        <source>There is nothing to save yet.</source>
        <translation>Non c&apos;è ancora nulla da salvare.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Salvato %1</translation>
    </message>
</context>
<context>
    <name>lrperc::Form</name>
    <message>
        <source>Shows or hides the settings that are seldom needed.</source>
        <translation>Mostra o nasconde le impostazioni che servono di rado.</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>boundary</comment>
        <translation>Aperto</translation>
    </message>
    <message>
        <source>Periodic</source>
        <translation>Periodico</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Bordo</translation>
    </message>
    <message>
        <source>An open system has ends. In a periodic one they are joined, and distance is the shorter way round.</source>
        <translation>Un sistema aperto ha degli estremi. In uno periodico sono uniti, e la distanza è il percorso più breve.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nessuno</translation>
    </message>
</context>
<context>
    <name>lrperc::GrownClusterView</name>
    <message>
        <source>One cluster growing</source>
        <translation>Un cluster che cresce</translation>
    </message>
    <message>
        <source>A cluster starts from one site of an endless chain, and each site that joins tries its own bonds. A long bond starts a new clump far away. Point at a site, or use the arrow keys, for its position.</source>
        <translation>Un cluster parte da un sito di una catena senza fine, e ogni sito che si unisce prova i propri legami. Un legame lungo avvia un nuovo gruppo lontano. Punta un sito, o usa le frecce, per vederne la posizione.</translation>
    </message>
    <message>
        <source>Here a site has so many bonds that no cluster ever ends. Lower C or raise σ.</source>
        <translation>Qui un sito ha così tanti legami che nessun cluster finisce. Abbassa C o alza σ.</translation>
    </message>
    <message>
        <source>The largest of %1 clusters at C = %2 grows: size %3</source>
        <translation>Il più grande di %1 cluster a C = %2 cresce: taglia %3</translation>
    </message>
    <message>
        <source>The largest of %1 clusters at C = %2 has ended at size %3</source>
        <translation>Il più grande di %1 cluster a C = %2 è finito alla taglia %3</translation>
    </message>
    <message>
        <source>One of %1 clusters at C = %2 has reached the cut-off, size %3</source>
        <translation>Uno di %1 cluster a C = %2 ha raggiunto il taglio, taglia %3</translation>
    </message>
    <message>
        <source>Site number %1, at position %2</source>
        <translation>Sito numero %1, alla posizione %2</translation>
    </message>
    <message>
        <source>first site</source>
        <translation>primo sito</translation>
    </message>
    <message>
        <source>its cluster, with the bonds as arcs</source>
        <translation>il suo cluster, con i legami come archi</translation>
    </message>
    <message>
        <source>other sites; a line is a long stretch of them</source>
        <translation>altri siti; una linea è un lungo tratto</translation>
    </message>
</context>
<context>
    <name>lrperc::GrowthPanel</name>
    <message>
        <source>P is the share of clusters that reach n sites. At the threshold it falls as n^{−θ}, so P·n^θ stays level. A known slow correction is divided out.</source>
        <translation>P è la frazione dei cluster che raggiungono n siti. Alla soglia scende come n^{−θ}, quindi P·n^θ resta orizzontale. Si divide per una lenta correzione nota.</translation>
    </message>
    <message>
        <source>Growth against the cut-off</source>
        <translation>Crescita in funzione del taglio</translation>
    </message>
    <message>
        <source>Growth against C</source>
        <translation>Crescita in funzione di C</translation>
    </message>
    <message>
        <source>Grow another</source>
        <translation>Un altro cluster</translation>
    </message>
    <message>
        <source>Grows other clusters for the picture, at the present C.</source>
        <translation>Fa crescere altri cluster per l&apos;immagine, al C attuale.</translation>
    </message>
    <message>
        <source>The cut-offs cross at C_c</source>
        <translation>I tagli si incrociano a C_c</translation>
    </message>
    <message>
        <source>no crossing</source>
        <translation>nessun incrocio</translation>
    </message>
    <message>
        <source>Two independent methods look for the same threshold.</source>
        <translation>Due metodi indipendenti cercano la stessa soglia.</translation>
    </message>
    <message>
        <source>They agree: the difference is %1 times its error.</source>
        <translation>Concordano: la differenza è %1 volte il suo errore.</translation>
    </message>
    <message>
        <source>The difference is %1 times its error, which chance seldom gives.</source>
        <translation>La differenza è %1 volte il suo errore, cosa che il caso produce di rado.</translation>
    </message>
    <message>
        <source>They disagree: the difference is %1 times its error. Try larger sizes.</source>
        <translation>Non concordano: la differenza è %1 volte il suo errore. Prova taglie maggiori.</translation>
    </message>
    <message>
        <source>Growth: %1</source>
        <translation>Crescita: %1</translation>
    </message>
    <message>
        <source>Crossings: %1</source>
        <translation>Incroci: %1</translation>
    </message>
    <message>
        <source>Growth is weak so close to σ = 1. The crossings, on the Curves page, do better here.</source>
        <translation>Così vicino a σ = 1 la crescita è debole. Gli incroci, nella pagina «Curve», qui funzionano meglio.</translation>
    </message>
</context>
<context>
    <name>lrperc::Help</name>
    <message>
        <source>The percolation chain</source>
        <translation>La catena di percolazione</translation>
    </message>
    <message>
        <source>N sites lie on a line or a ring. Each pair, a distance r apart, is joined by a bond independently of all others, with probability</source>
        <translation>N siti stanno su una linea o su un anello. Ogni coppia, a distanza r, è unita da un legame indipendentemente dalle altre, con probabilità</translation>
    </message>
    <message>
        <source>Sites linked by bonds form a cluster. For 0 &lt; σ &lt; 1, a cluster that holds a finite share of all sites appears once C passes the threshold C_c.</source>
        <translation>I siti uniti da legami formano un cluster. Per 0 &lt; σ &lt; 1, quando C supera la soglia C_c compare un cluster con una frazione finita di tutti i siti.</translation>
    </message>
    <message>
        <source>What is measured</source>
        <translation>Che cosa si misura</translation>
    </message>
    <message>
        <source>The sums run over the sizes s of all clusters, and ⟨ ⟩ is the average over realizations.</source>
        <translation>Le somme corrono sulle taglie s di tutti i cluster, e ⟨ ⟩ è la media sulle realizzazioni.</translation>
    </message>
    <message>
        <source>S is the mean size of the cluster that a site belongs to. Q_G is near 0 when many small clusters compete, and near 1 when one dominates.</source>
        <translation>S è la taglia media del cluster a cui appartiene un sito. Q_G è vicino a 0 quando competono molti cluster piccoli, e a 1 quando uno domina.</translation>
    </message>
    <message>
        <source>Crossings and exponents</source>
        <translation>Incroci ed esponenti</translation>
    </message>
    <message>
        <source>Near the threshold, size enters through one variable only:</source>
        <translation>Vicino alla soglia, la taglia entra solo attraverso una variabile:</translation>
    </message>
    <message>
        <source>So the curves of all sizes cross at C_c, and collapse onto one when drawn against x. Their slopes there give 1/ν. In general S grows as N^{2−η} at the threshold, and δη measures how far η lies from 2 − σ. The paper also prints S·N^σ, but only S·N^{−σ} crosses.</source>
        <translation>Perciò le curve di tutte le taglie si incrociano a C_c, e collassano in una se tracciate in funzione di x. Le loro pendenze lì danno 1/ν. In generale S cresce come N^{2−η} alla soglia, e δη misura quanto η dista da 2 − σ. L&apos;articolo scrive anche S·N^σ, ma solo S·N^{−σ} ha un incrocio.</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Errori</translation>
    </message>
    <message>
        <source>%1 means %2 ± %3, one standard error. Errors come from leaving out one share of the realizations at a time (the jackknife). That of the threshold also covers the drift of the crossings with size.</source>
        <translation>%1 significa %2 ± %3, un errore standard. Gli errori si ottengono tralasciando ogni volta una parte delle realizzazioni (jackknife). Quello della soglia copre anche la deriva degli incroci con la taglia.</translation>
    </message>
    <message>
        <source>The Ising chain</source>
        <translation>La catena di Ising</translation>
    </message>
    <message>
        <source>Spins s_i = ±1 have the weight below, and m is their mean. A Swendsen-Wang sweep draws candidate bonds, keeps those between equal spins and flips each cluster at random. χ·N^{−σ} and the Binder ratio B cross at K_c.</source>
        <translation>Gli spin s_i = ±1 hanno il peso qui sotto, e m è la loro media. Uno sweep di Swendsen-Wang estrae legami candidati, tiene quelli tra spin uguali e inverte ogni cluster a caso. χ·N^{−σ} e il rapporto di Binder B hanno l&apos;incrocio a K_c.</translation>
    </message>
    <message>
        <source>The square lattice</source>
        <translation>Il reticolo quadrato</translation>
    </message>
    <message>
        <source>Each bond between neighbours of an L × L lattice is open with probability p. Q_G and S·L^{−43/24} cross at p_c. The exact p_c = 1/2 and 1/ν = 3/4 make it a test of the method.</source>
        <translation>Ogni legame tra vicini di un reticolo L × L è aperto con probabilità p. Q_G e S·L^{−43/24} hanno l&apos;incrocio a p_c. I valori esatti p_c = 1/2 e 1/ν = 3/4 ne fanno una verifica del metodo.</translation>
    </message>
    <message>
        <source>Definitions and formulas</source>
        <translation>Definizioni e formule</translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation>Ovunque</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Spazio</translation>
    </message>
    <message>
        <source>Run or pause</source>
        <translation>Avvia o sospendi</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Restore the panels, then leave the presentation</source>
        <translation>Ripristina i pannelli, poi esci dalla presentazione</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tab</translation>
    </message>
    <message>
        <source>Go to the next control</source>
        <translation>Vai al controllo successivo</translation>
    </message>
    <message>
        <source>Plots and picture</source>
        <translation>Grafici e immagine</translation>
    </message>
    <message>
        <source>Wheel, + and −</source>
        <translation>Rotella, + e −</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Trascinamento</translation>
    </message>
    <message>
        <source>Pan, or move the line</source>
        <translation>Sposta la vista o la linea</translation>
    </message>
    <message>
        <source>Double click, Home</source>
        <translation>Doppio clic, Home</translation>
    </message>
    <message>
        <source>Show everything again</source>
        <translation>Mostra di nuovo tutto</translation>
    </message>
    <message>
        <source>Click in the legend</source>
        <translation>Clic nella legenda</translation>
    </message>
    <message>
        <source>Leave a size out of the analysis</source>
        <translation>Escludi una taglia dall&apos;analisi</translation>
    </message>
    <message>
        <source>Keyboard and mouse</source>
        <translation>Tastiera e mouse</translation>
    </message>
    <message>
        <source>An explorer for one-dimensional long-range percolation. The model and the method are those of this paper; please cite it when you use the results:</source>
        <translation>Un esploratore della percolazione unidimensionale a lungo raggio. Il modello e il metodo sono quelli di questo articolo; citalo se usi i risultati:</translation>
    </message>
    <message>
        <source>The German, Spanish and Italian texts are model-translated.</source>
        <translation>I testi in tedesco, spagnolo e italiano sono stati tradotti da un modello linguistico.</translation>
    </message>
    <message>
        <source>About lrperc</source>
        <translation>Informazioni su lrperc</translation>
    </message>
    <message>
        <source>Arrow keys</source>
        <translation>Frecce</translation>
    </message>
    <message>
        <source>Move the line, or walk from site to site</source>
        <translation>Sposta la linea, o passa da un sito all&apos;altro</translation>
    </message>
    <message>
        <source>realization</source>
        <translation>realizzazione</translation>
    </message>
    <message>
        <source>One random outcome of all bonds. The seed fixes which ones are drawn.</source>
        <translation>Un esito casuale di tutti i legami. Il seme fissa quali vengono estratti.</translation>
    </message>
    <message>
        <source>giant cluster</source>
        <translation>cluster gigante</translation>
    </message>
    <message>
        <source>A cluster whose share of all sites stays above zero however large N grows.</source>
        <translation>Un cluster la cui frazione dei siti resta sopra zero per quanto cresca N.</translation>
    </message>
    <message>
        <source>spanning cluster</source>
        <translation>cluster percolante</translation>
    </message>
    <message>
        <source>A cluster that reaches from one edge of a lattice to the opposite one.</source>
        <translation>Un cluster che va da un bordo del reticolo a quello opposto.</translation>
    </message>
    <message>
        <source>n_s is the number of clusters of size s per site. At the threshold it falls as s^{−τ}.</source>
        <translation>n_s è il numero di cluster di taglia s per sito. Alla soglia cala come s^{−τ}.</translation>
    </message>
    <message>
        <source>susceptibility</source>
        <translation>suscettività</translation>
    </message>
    <message>
        <source>The name of S, and of χ for spins.</source>
        <translation>Il nome di S, e di χ per gli spin.</translation>
    </message>
    <message>
        <source>window, grid</source>
        <translation>intervallo, griglia</translation>
    </message>
    <message>
        <source>The range of C that is measured, and the evenly spaced values within it.</source>
        <translation>La gamma di C che viene misurata e i valori equispaziati al suo interno.</translation>
    </message>
    <message>
        <source>drift</source>
        <translation>deriva</translation>
    </message>
    <message>
        <source>The slow approach of the crossings to the threshold as the sizes grow. More realizations do not reduce it.</source>
        <translation>Il lento avvicinarsi degli incroci alla soglia al crescere delle taglie. Più realizzazioni non la riducono.</translation>
    </message>
    <message>
        <source>The exponent of the transition&apos;s width, which shrinks as N^{−1/ν}.</source>
        <translation>L&apos;esponente della larghezza della transizione, che cala come N^{−1/ν}.</translation>
    </message>
    <message>
        <source>mismatch</source>
        <translation>scarto</translation>
    </message>
    <message>
        <source>The typical relative gap between the curves of a collapse.</source>
        <translation>La distanza relativa tipica tra le curve di un collasso.</translation>
    </message>
    <message>
        <source>The squared misses of a fit, in units of the errors, per degree of freedom. A good fit has about 1 or less. It is unrelated to the χ of spins.</source>
        <translation>Gli scarti al quadrato di un adattamento, in unità dell&apos;errore, per grado di libertà. Se è buono vale circa 1 o meno. Non ha a che fare con la χ degli spin.</translation>
    </message>
    <message>
        <source>Riemann&apos;s zeta function: ζ(1+σ) is the sum of 1/r^{1+σ} over r = 1, 2, 3, …</source>
        <translation>La funzione zeta di Riemann: ζ(1+σ) è la somma di 1/r^{1+σ} su r = 1, 2, 3, …</translation>
    </message>
    <message>
        <source>Schulman&apos;s bound</source>
        <translation>limite di Schulman</translation>
    </message>
    <message>
        <source>C_c ≥ 1/(2ζ(1+σ)). Below it a site has less than one bond on average, so every cluster stays finite.</source>
        <translation>C_c ≥ 1/(2ζ(1+σ)). Al di sotto un sito ha in media meno di un legame, e ogni cluster resta finito.</translation>
    </message>
    <message>
        <source>mean field</source>
        <translation>campo medio</translation>
    </message>
    <message>
        <source>The theory that ignores loops, as if each cluster were a tree. Its exponents, such as 1/ν = σ, hold for σ &lt; 1/3.</source>
        <translation>La teoria che ignora gli anelli, come se ogni cluster fosse un albero. I suoi esponenti, come 1/ν = σ, valgono per σ &lt; 1/3.</translation>
    </message>
    <message>
        <source>ε-expansion</source>
        <translation>sviluppo in ε</translation>
    </message>
    <message>
        <source>A series for 1/ν in powers of ε, which measures how far σ lies above 1/3. It holds only while ε is small.</source>
        <translation>Una serie per 1/ν in potenze di ε, che misura di quanto σ supera 1/3. Vale solo per ε piccolo.</translation>
    </message>
    <message>
        <source>The exponent ν of short-range percolation, where only neighbours are joined. It depends on the dimension of the lattice.</source>
        <translation>L&apos;esponente ν della percolazione a corto raggio, in cui si legano solo i vicini. Dipende dalla dimensione del reticolo.</translation>
    </message>
    <message>
        <source>effective dimension</source>
        <translation>dimensione efficace</translation>
    </message>
    <message>
        <source>The chain resembles a short-range lattice in 2/σ dimensions, which gives the approximation 1/ν = σ/(2ν_{SR}).</source>
        <translation>La catena somiglia a un reticolo a corto raggio in 2/σ dimensioni, da cui l&apos;approssimazione 1/ν = σ/(2ν_{SR}).</translation>
    </message>
    <message>
        <source>near σ = 1</source>
        <translation>vicino a σ = 1</translation>
    </message>
    <message>
        <source>An expansion from the other end, in which 1/ν vanishes as the square root of 1 − σ.</source>
        <translation>Uno sviluppo dall&apos;altro estremo, in cui 1/ν si annulla come la radice di 1 − σ.</translation>
    </message>
    <message>
        <source>autocorrelation time</source>
        <translation>tempo di autocorrelazione</translation>
    </message>
    <message>
        <source>The number of sweeps over which the spins remember their state.</source>
        <translation>Il numero di sweep per cui gli spin ricordano il loro stato.</translation>
    </message>
    <message>
        <source>skip sampling</source>
        <translation>a salti</translation>
    </message>
    <message>
        <source>Drawing how many pairs to pass over before the next bond, in place of a coin toss for each pair.</source>
        <translation>Estrarre quante coppie saltare fino al prossimo legame, invece di lanciare una moneta per coppia.</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>Glossario</translation>
    </message>
    <message>
        <source>cut-off n</source>
        <translation>taglio n</translation>
    </message>
    <message>
        <source>In growth, a size at which the clusters that have come so far are counted. The largest one stops them.</source>
        <translation>Nella crescita, una taglia alla quale si contano i cluster arrivati fin lì. La più grande li ferma.</translation>
    </message>
    <message>
        <source>The share of grown clusters that reach at least n sites.</source>
        <translation>La frazione dei cluster che raggiungono almeno n siti.</translation>
    </message>
    <message>
        <source>At the threshold P falls as n^{−θ}, with θ = (1 − σ)/(1 + σ), but at most 1/2.</source>
        <translation>Alla soglia P scende come n^{−θ}, con θ = (1 − σ)/(1 + σ), ma al più 1/2.</translation>
    </message>
    <message>
        <source>The plane</source>
        <translation>Il piano</translation>
    </message>
    <message>
        <source>Each pair of L × L sites is bonded with the probability below, where r is their straight-line distance. The dimension d is 2, where that of the chain is 1. S·L^{−σ} crosses at C_c. From σ = 1.5 on that power is in dispute, so C_c comes from Q_G.</source>
        <translation>Ogni coppia degli L × L siti è legata con la probabilità qui sotto, dove r è la loro distanza in linea retta. La dimensione d è 2, quella della catena 1. S·L^{−σ} si incrocia in C_c. Da σ = 1,5 in poi quella potenza è controversa, quindi C_c viene da Q_G.</translation>
    </message>
    <message>
        <source>The chance that neighbours bond, if they have one of their own. C then sets only the longer bonds.</source>
        <translation>La probabilità che i vicini si leghino, se ne hanno una propria. Allora C regola solo i legami più lunghi.</translation>
    </message>
    <message>
        <source>The libraries&apos; notices are in %1, and the source is in %2. Both lie beside this page.</source>
        <translation>Le note delle librerie sono in %1, e il codice sorgente in %2. Entrambi si trovano accanto a questa pagina.</translation>
    </message>
    <message>
        <source>The libraries&apos; notices are in %1, and the source is in %2. Both lie beside this program.</source>
        <translation>Le note delle librerie sono in %1, e il codice sorgente in %2. Entrambi si trovano accanto a questo programma.</translation>
    </message>
    <message>
        <source>The browser keeps many shortcuts for itself, so some commands have a plain key here. Those work unless you are typing in a box.</source>
        <translation>Il browser riserva a sé molte scorciatoie, perciò qui alcuni comandi hanno un tasto semplice. Funzionano se non stai scrivendo in un campo.</translation>
    </message>
    <message>
        <source>It is built with Qt, QCustomPlot, GSL, Random123 and Highway, and on Linux also with Qt Charts. Some of these are under the GNU GPL, version 3, which therefore covers this binary.</source>
        <translation>È realizzato con Qt, QCustomPlot, GSL, Random123 e Highway, e su Linux anche con Qt Charts. Alcuni di questi sono sotto la GNU GPL, versione 3, che quindi copre questo binario.</translation>
    </message>
    <message>
        <source>outbreak</source>
        <translation>epidemia</translation>
    </message>
    <message>
        <source>An epidemic in which each case infects, one generation later, all sites that it has a bond to.</source>
        <translation>Un contagio in cui ogni caso infetta, una generazione dopo, tutti i siti con cui ha un legame.</translation>
    </message>
    <message>
        <source>The connectivity: the chance that two sites r apart are in one cluster.</source>
        <translation>La connettività: la probabilità che due siti a distanza r stiano nello stesso cluster.</translation>
    </message>
    <message>
        <source>The mean number of bonds on the shortest path between two connected sites r apart.</source>
        <translation>Il numero medio di legami del cammino più breve tra due siti connessi a distanza r.</translation>
    </message>
    <message>
        <source>The fractal dimension. At the threshold the sites of the largest cluster grow as this power of the size.</source>
        <translation>La dimensione frattale. Alla soglia i siti del cluster più grande crescono come questa potenza della taglia.</translation>
    </message>
    <message>
        <source>Near the threshold the giant cluster&apos;s share grows as (C − C_c)^β, and S as |C − C_c|^{−γ}.</source>
        <translation>Vicino alla soglia la quota del cluster gigante cresce come (C − C_c)^β, e S come |C − C_c|^{−γ}.</translation>
    </message>
    <message>
        <source>hyperscaling</source>
        <translation>iperscaling</translation>
    </message>
    <message>
        <source>The relations between the exponents that contain the dimension d, such as τ = 1 + d/d_f. They fail in mean field.</source>
        <translation>Le relazioni tra gli esponenti che contengono la dimensione d, come τ = 1 + d/d_f. Non valgono in campo medio.</translation>
    </message>
    <message>
        <source>In site percolation each site is occupied with probability p, and occupied neighbours are connected. The threshold is higher, near 0.593, and the exponents are the same.</source>
        <translation>Nella percolazione di sito ogni sito è occupato con probabilità p, e i vicini occupati sono connessi. La soglia è più alta, vicino a 0,593, e gli esponenti sono gli stessi.</translation>
    </message>
    <message>
        <source>Click or Enter on a site</source>
        <translation>Clic o Invio su un sito</translation>
    </message>
    <message>
        <source>Start an outbreak there</source>
        <translation>Far partire lì un&apos;epidemia</translation>
    </message>
    <message>
        <source>N is the number of sites in a chain, and L the number along one side of a square.</source>
        <translation>N è il numero di siti di una catena, e L il numero lungo un lato di un quadrato.</translation>
    </message>
    <message>
        <source>A probability: that of a bond between two sites or, in site percolation, that a site is occupied.</source>
        <translation>Una probabilità: quella di un legame tra due siti o, nella percolazione di siti, che un sito sia occupato.</translation>
    </message>
    <message>
        <source>The distance between two sites. Neighbours have r = 1.</source>
        <translation>La distanza tra due siti. I vicini hanno r = 1.</translation>
    </message>
    <message>
        <source>The factor in the probability of a bond, p = C/r^{1+σ}. The larger it is, the more bonds there are.</source>
        <translation>Il fattore nella probabilità di un legame, p = C/r^{1+σ}. Più è grande, più legami ci sono.</translation>
    </message>
    <message>
        <source>The Greek letter sigma. The larger it is, the rarer long bonds are.</source>
        <translation>La lettera greca sigma. Più è grande, più rari sono i legami lunghi.</translation>
    </message>
    <message>
        <source>cluster</source>
        <translation>cluster</translation>
    </message>
    <message>
        <source>A group of sites that are linked by bonds, directly or by way of other sites.</source>
        <translation>Un gruppo di siti uniti da legami, direttamente o attraverso altri siti.</translation>
    </message>
    <message>
        <source>The size of a cluster, which is the number of its sites.</source>
        <translation>La taglia di un cluster, cioè il numero dei suoi siti.</translation>
    </message>
    <message>
        <source>The threshold: the value at which a giant cluster first appears in an endless system.</source>
        <translation>La soglia: il valore a cui compare per la prima volta un cluster gigante in un sistema infinito.</translation>
    </message>
    <message>
        <source>A sum over all clusters. For clusters of 3 and 2 sites, Σs^2 = 9 + 4.</source>
        <translation>Una somma su tutti i cluster. Per cluster di 3 e 2 siti, Σs^2 = 9 + 4.</translation>
    </message>
    <message>
        <source>The mean size of the cluster that a randomly chosen site belongs to, S = Σs^2/N.</source>
        <translation>La taglia media del cluster a cui appartiene un sito scelto a caso, S = Σs^2/N.</translation>
    </message>
    <message>
        <source>The average of Σs^4/(Σs^2)^2. It is near 0 among many similar clusters, and 1 when one dominates.</source>
        <translation>La media di Σs^4/(Σs^2)^2. È vicina a 0 tra molti cluster simili, e vale 1 quando uno domina.</translation>
    </message>
    <message>
        <source>At the threshold S grows as N^{2−η}. The gap between η and its predicted value 2 − σ is δη.</source>
        <translation>Alla soglia S cresce come N^{2−η}. Lo scarto tra η e il suo valore previsto, 2 − σ, è δη.</translation>
    </message>
    <message>
        <source>The dimension: 1 for a chain, and 2 for a plane.</source>
        <translation>La dimensione: 1 per una catena e 2 per un piano.</translation>
    </message>
    <message>
        <source>The strength with which the spins of the Ising chain align.</source>
        <translation>L&apos;intensità con cui si allineano gli spin della catena di Ising.</translation>
    </message>
    <message>
        <source>For spins, the susceptibility χ takes the place of S, and the Binder ratio B that of Q_G.</source>
        <translation>Per gli spin, la suscettività χ prende il posto di S, e il rapporto di Binder B quello di Q_G.</translation>
    </message>
    <message>
        <source>A measure of how far σ lies above 1/3, where mean field ends.</source>
        <translation>Una misura di quanto σ supera 1/3, dove finisce il campo medio.</translation>
    </message>
    <message>
        <source>The number of sites that a growing cluster has reached.</source>
        <translation>Il numero di siti raggiunti da un cluster che cresce.</translation>
    </message>
    <message>
        <source>Nothing on this page has all of these words.</source>
        <translation>Niente in questa pagina contiene tutte queste parole.</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Cerca</translation>
    </message>
    <message>
        <source>Shows only what has all of these words. Type sigma for σ.</source>
        <translation>Mostra solo ciò che contiene tutte queste parole. Scrivi sigma per σ.</translation>
    </message>
    <message>
        <source>Search for a word or a symbol</source>
        <translation>Cerca una parola o un simbolo</translation>
    </message>
</context>
<context>
    <name>lrperc::LargestPanel</name>
    <message>
        <source>Largest cluster against %1</source>
        <translation>Cluster più grande in funzione di %1</translation>
    </message>
    <message>
        <source>Below the threshold the largest cluster holds almost none of the sites, and above it a good share. Each smooth curve is the average for one size, and the red staircase is the realization in the picture. Drag the red line to change %1.</source>
        <translation>Sotto la soglia il cluster più grande non comprende quasi nessun sito, sopra ne comprende una buona parte. Ogni curva liscia è la media per una taglia, e la scala rossa è la realizzazione nell&apos;immagine. Trascina la linea rossa per cambiare %1.</translation>
    </message>
    <message>
        <source>Sizes of more than a million sites would take too long here, so smaller ones are shown.</source>
        <translation>Le taglie oltre un milione di siti richiederebbero troppo tempo qui, quindi ne sono mostrate di più piccole.</translation>
    </message>
</context>
<context>
    <name>lrperc::LessonCard</name>
    <message>
        <source>You made none.</source>
        <translation>Non ne hai fatte.</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Che cosa è successo</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Misurato</translation>
    </message>
    <message>
        <source>Commits you to this prediction.</source>
        <translation>Ti impegna a questa previsione.</translation>
    </message>
    <message>
        <source>Predict</source>
        <translation>Prevedi</translation>
    </message>
    <message>
        <source>Try</source>
        <translation>Prova</translation>
    </message>
    <message>
        <source>On screen</source>
        <translation>Sullo schermo</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Perché</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>Poi</translation>
    </message>
    <message>
        <source>Your prediction</source>
        <translation>La tua previsione</translation>
    </message>
    <message>
        <source>Click that place on the plot.</source>
        <translation>Clicca quel punto sul grafico.</translation>
    </message>
</context>
<context>
    <name>lrperc::LessonFileCommands</name>
    <message>
        <source>Lessons</source>
        <translation>Lezioni</translation>
    </message>
    <message>
        <source>&amp;Open a lesson file…</source>
        <translation>Apri un &amp;file di lezione…</translation>
    </message>
    <message>
        <source>&amp;Save this view as a lesson…</source>
        <translation>Salva questa &amp;vista come lezione…</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <translation>Apri una lezione</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tutti i file</translation>
    </message>
    <message>
        <source>Save this view as a lesson</source>
        <translation>Salva questa vista come lezione</translation>
    </message>
    <message>
        <source>Saved %1. Write its texts in any text editor.</source>
        <translation>%1 salvato. Scrivi i testi con un qualsiasi editor di testo.</translation>
    </message>
    <message>
        <source>My lesson</source>
        <translation>La mia lezione</translation>
    </message>
    <message>
        <source>Say here what is on the screen.</source>
        <translation>Descrivi qui che cosa c&apos;è sullo schermo.</translation>
    </message>
    <message>
        <source>Ask here for a prediction.</source>
        <translation>Chiedi qui una previsione.</translation>
    </message>
    <message>
        <source>Name here one thing to try.</source>
        <translation>Indica qui una cosa da provare.</translation>
    </message>
    <message>
        <source>Explain here what happened.</source>
        <translation>Spiega qui che cosa è successo.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Salvato %1.</translation>
    </message>
    <message>
        <source>Save my &amp;answers…</source>
        <translation>Salva le &amp;mie risposte…</translation>
    </message>
    <message>
        <source>&amp;Forget my answers…</source>
        <translation>&amp;Dimentica le mie risposte…</translation>
    </message>
    <message>
        <source>&amp;Write lessons and courses…</source>
        <translation>&amp;Scrivi lezioni e corsi…</translation>
    </message>
    <message>
        <source>Save the lessons</source>
        <translation>Salva le lezioni</translation>
    </message>
    <message>
        <source>Save my answers</source>
        <translation>Salva le mie risposte</translation>
    </message>
    <message>
        <source>Forget my answers</source>
        <translation>Dimentica le mie risposte</translation>
    </message>
    <message>
        <source>This deletes your predictions and measured values in all lessons, so that the course begins afresh.</source>
        <translation>Questo cancella le tue previsioni e i valori misurati in tutte le lezioni, così il corso ricomincia da capo.</translation>
    </message>
</context>
<context>
    <name>lrperc::LessonForm</name>
    <message>
        <source>Title</source>
        <translation>Titolo</translation>
    </message>
    <message>
        <source>The heading of the lesson&apos;s card.</source>
        <translation>L&apos;intestazione della scheda della lezione.</translation>
    </message>
    <message>
        <source>On screen</source>
        <translation>Sullo schermo</translation>
    </message>
    <message>
        <source>Say what the student sees. Underscores and carets make subscripts and superscripts.</source>
        <translation>Di&apos; che cosa vede lo studente. Trattino basso e accento circonflesso danno pedici e apici.</translation>
    </message>
    <message>
        <source>Predict</source>
        <translation>Prevedi</translation>
    </message>
    <message>
        <source>Ask for a prediction.</source>
        <translation>Chiedi una previsione.</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Opzioni</translation>
    </message>
    <message>
        <source>Write two to five predictions to choose from, one in each line.</source>
        <translation>Scrivi da due a cinque previsioni tra cui scegliere, una per riga.</translation>
    </message>
    <message>
        <source>Right answer</source>
        <translation>Risposta giusta</translation>
    </message>
    <message>
        <source>The card shows it beside the student&apos;s prediction.</source>
        <translation>La scheda la mostra accanto alla previsione dello studente.</translation>
    </message>
    <message>
        <source>Try</source>
        <translation>Prova</translation>
    </message>
    <message>
        <source>Name one thing to do.</source>
        <translation>Indica una cosa da fare.</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Mostrami</translation>
    </message>
    <message>
        <source>The steps that carry the task out, with semicolons between them. Their controls are highlighted.</source>
        <translation>I passi che svolgono il compito, separati da punto e virgola. I loro comandi vengono evidenziati.</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Perché</translation>
    </message>
    <message>
        <source>Explain what happened.</source>
        <translation>Spiega che cosa è successo.</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Nascondi</translation>
    </message>
    <message>
        <source>Add a step</source>
        <translation>Aggiungi un passo</translation>
    </message>
    <message>
        <source>Lists the controls that a step can use.</source>
        <translation>Elenca i comandi che un passo può usare.</translation>
    </message>
    <message>
        <source>Tabs</source>
        <translation>Schede</translation>
    </message>
    <message>
        <source>Hides the tabs and the buttons of the pages.</source>
        <translation>Nasconde le schede e i pulsanti delle pagine.</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Comandi</translation>
    </message>
    <message>
        <source>Hides all controls but those of the steps, and those that you keep.</source>
        <translation>Nasconde tutti i comandi tranne quelli dei passi e quelli che tieni.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Risultato</translation>
    </message>
    <message>
        <source>Hides the result box, and on which side of the threshold the picture lies.</source>
        <translation>Nasconde il riquadro del risultato, e da che parte della soglia sta l&apos;immagine.</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Indicatori</translation>
    </message>
    <message>
        <source>Hides the lines and words on plots that state a result, until the explanation.</source>
        <translation>Nasconde fino alla spiegazione le linee e le parole dei grafici che danno un risultato.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Dati</translation>
    </message>
    <message>
        <source>Hides the curves and points until the student has made a prediction.</source>
        <translation>Nasconde curve e punti finché lo studente non ha fatto una previsione.</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Tieni</translation>
    </message>
    <message>
        <source>Chooses further controls that stay on screen.</source>
        <translation>Sceglie altri comandi che restano sullo schermo.</translation>
    </message>
    <message>
        <source>None is marked</source>
        <translation>Nessuna è indicata</translation>
    </message>
    <message>
        <source>The student clicks on the plot instead</source>
        <translation>Al suo posto, un clic sul grafico</translation>
    </message>
</context>
<context>
    <name>lrperc::LessonGuide</name>
    <message>
        <source>‹ Back</source>
        <translation>‹ Indietro</translation>
    </message>
    <message>
        <source>&amp;Next lesson</source>
        <translation>Lezione &amp;successiva</translation>
    </message>
    <message>
        <source>Next ›</source>
        <translation>Avanti ›</translation>
    </message>
    <message>
        <source>&amp;Restart the lesson</source>
        <translation>&amp;Ricomincia la lezione</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Ricomincia</translation>
    </message>
    <message>
        <source>Sets the lesson up again, as it began.</source>
        <translation>Reimposta la lezione com&apos;era all&apos;inizio.</translation>
    </message>
    <message>
        <source>Show the lesson&apos;s &amp;text</source>
        <translation>Mostra il &amp;testo della lezione</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Testo</translation>
    </message>
    <message>
        <source>Without the text, the figures have more room.</source>
        <translation>Senza il testo, le figure hanno più spazio.</translation>
    </message>
    <message>
        <source>&amp;Close the lesson</source>
        <translation>&amp;Chiudi la lezione</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Indietro</translation>
    </message>
    <message>
        <source>Goes back to the question, or to the lesson before.</source>
        <translation>Torna alla domanda o alla lezione precedente.</translation>
    </message>
    <message>
        <source>Removes this card, and brings back the usual settings and view.</source>
        <translation>Toglie questa scheda e ripristina le impostazioni e la vista abituali.</translation>
    </message>
    <message>
        <source>&amp;Explain what happened</source>
        <translation>S&amp;piega che cosa è successo</translation>
    </message>
    <message>
        <source>Explain ›</source>
        <translation>Spiega ›</translation>
    </message>
    <message>
        <source>Reads the lesson&apos;s file again.</source>
        <translation>Rilegge il file della lezione.</translation>
    </message>
    <message>
        <source>&amp;This lesson</source>
        <translation>&amp;Questa lezione</translation>
    </message>
    <message>
        <source>&amp;Go on with the course</source>
        <translation>&amp;Continua il corso</translation>
    </message>
    <message>
        <source>Lessons of t&amp;hat course</source>
        <translation>&amp;Lezioni di quel corso</translation>
    </message>
    <message>
        <source>Carries out the task if you have not, and explains what happened. Then it opens the next lesson.</source>
        <translation>Svolge il compito se non l&apos;hai fatto, e spiega che cosa è successo. Poi apre la lezione successiva.</translation>
    </message>
    <message>
        <source>&amp;Show me</source>
        <translation>&amp;Mostrami</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Mostrami</translation>
    </message>
    <message>
        <source>Carries out the task for you.</source>
        <translation>Svolge il compito per te.</translation>
    </message>
    <message>
        <source>Show &amp;all that the lesson hides</source>
        <translation>Mostra tutto ciò che la lezione &amp;nasconde</translation>
    </message>
    <message>
        <source>Brings back all tabs, controls and results, and keeps the lesson&apos;s card.</source>
        <translation>Riporta tutte le schede, i comandi e i risultati, e tiene la scheda della lezione.</translation>
    </message>
    <message>
        <source>Start the course</source>
        <translation>Inizia il corso</translation>
    </message>
    <message>
        <source>Opens the first lesson.</source>
        <translation>Apre la prima lezione.</translation>
    </message>
    <message>
        <source>New to percolation? A short course shows you what this window is about. The Lessons menu has it too.</source>
        <translation>La percolazione ti è nuova? Un breve corso ti mostra di che cosa parla questa finestra. Lo trovi anche nel menu Lezioni.</translation>
    </message>
    <message>
        <source>Chapter %1</source>
        <translation>Capitolo %1</translation>
    </message>
    <message>
        <source>The course of lrperc</source>
        <translation>Il corso di lrperc</translation>
    </message>
</context>
<context>
    <name>lrperc::LessonRun</name>
    <message>
        <source>your prediction</source>
        <translation>la tua previsione</translation>
    </message>
</context>
<context>
    <name>lrperc::LinkCommands</name>
    <message>
        <source>The link is on the clipboard.</source>
        <translation>Il link è negli appunti.</translation>
    </message>
    <message>
        <source>It has the settings and the seed, but not the file&apos;s data.</source>
        <translation>Contiene le impostazioni e il seme, ma non i dati del file.</translation>
    </message>
    <message>
        <source>Its run ends sooner, since a link has limits.</source>
        <translation>La sua esecuzione finisce prima, perché un link ha dei limiti.</translation>
    </message>
    <message>
        <source>Address for links</source>
        <translation>Indirizzo per i link</translation>
    </message>
    <message>
        <source>A link opens lrperc in a browser. Give the address of the site where it is published.</source>
        <translation>Un link apre lrperc in un browser. Indica l&apos;indirizzo del sito web in cui è pubblicato.</translation>
    </message>
    <message>
        <source>Give an address that begins with https:// or http://, and has no spaces, user name or password.</source>
        <translation>Indica un indirizzo che inizi con https:// o http://, senza spazi, nome utente né password.</translation>
    </message>
    <message>
        <source>It leaves out pinned scans, and pins that are past its limits.</source>
        <translation>Tralascia le scansioni fissate, e i calcoli fissati oltre i suoi limiti.</translation>
    </message>
</context>
<context>
    <name>lrperc::MainWindow</name>
    <message>
        <source>Stop the search</source>
        <translation>Ferma la ricerca</translation>
    </message>
    <message>
        <source>&amp;Find the threshold</source>
        <translation>&amp;Trova la soglia</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Scarta</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;File</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Modifica</translation>
    </message>
    <message>
        <source>&amp;Simulation</source>
        <translation>&amp;Simulazione</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Visualizza</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Lezioni</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Aiuto</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulazione</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>The run before this one is kept. Undo brings it back.</source>
        <translation>Il calcolo precedente è conservato. «Annulla» lo ripristina.</translation>
    </message>
    <message>
        <source>Unsaved work from %1 was kept: %2. You also find it in the File menu.</source>
        <translation>È stato conservato del lavoro non salvato del %1: %2. Lo trovi anche nel menu «File».</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modello</translation>
    </message>
    <message>
        <source>All commands, and the lessons.</source>
        <translation>Tutti i comandi, e le lezioni.</translation>
    </message>
    <message>
        <source>Press Space to start the scan.</source>
        <translation>Premi Spazio per avviare la scansione.</translation>
    </message>
    <message>
        <source>Find the threshold</source>
        <translation>Trova la soglia</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Confronta</translation>
    </message>
    <message>
        <source>Opens these autosaved copies. Undo leads from the newer to the older.</source>
        <translation>Apre queste copie salvate automaticamente. «Annulla» porta dalle più recenti alle più vecchie.</translation>
    </message>
    <message>
        <source>Deletes these autosaved copies.</source>
        <translation>Elimina queste copie salvate automaticamente.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Recupera</translation>
    </message>
</context>
<context>
    <name>lrperc::PageChooser</name>
    <message>
        <source>Questions</source>
        <translation>Domande</translation>
    </message>
    <message>
        <source>Each tab asks one question of the same simulation.</source>
        <translation>Ogni scheda pone una domanda alla stessa simulazione.</translation>
    </message>
</context>
<context>
    <name>lrperc::PhaseDiagramPanel</name>
    <message>
        <source>Published values</source>
        <translation>Valori pubblicati</translation>
    </message>
    <message>
        <source>Table I of the paper. It is shown for comparison and enters no estimate.</source>
        <translation>Tabella I dell&apos;articolo. È mostrata per confronto e non entra in nessuna stima.</translation>
    </message>
    <message>
        <source>All plots</source>
        <translation>Tutti i grafici</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Soglia</translation>
    </message>
    <message>
        <source>Exponent η</source>
        <translation>Esponente η</translation>
    </message>
    <message>
        <source>Exponent 1/ν</source>
        <translation>Esponente 1/ν</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabella</translation>
    </message>
    <message>
        <source>Part shown</source>
        <translation>Parte mostrata</translation>
    </message>
    <message>
        <source>Shows everything, or enlarges one part.</source>
        <translation>Mostra tutto o ingrandisce una parte.</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 in funzione di %2</translation>
    </message>
    <message>
        <source>The threshold rises with σ, as long bonds become rarer.</source>
        <translation>La soglia sale con σ, perché i legami lunghi diventano più rari.</translation>
    </message>
    <message>
        <source>The transition narrows as the size to the power −1/ν.</source>
        <translation>La transizione si restringe come la taglia elevata a −1/ν.</translation>
    </message>
    <message>
        <source>The paper expects the exponents in d dimensions to depend on σ/d alone. Scan the chain and the plane to compare them.</source>
        <translation>L&apos;articolo prevede che gli esponenti in d dimensioni dipendano solo da σ/d. Scansiona la catena e il piano per confrontarli.</translation>
    </message>
    <message>
        <source>Chain and plane</source>
        <translation>Catena e piano</translation>
    </message>
    <message>
        <source>At the threshold, correlations fall off with distance as r^{%1−η}. Theory predicts η = %2.</source>
        <translation>Alla soglia, le correlazioni decadono con la distanza come r^{%1−η}. La teoria prevede η = %2.</translation>
    </message>
    <message>
        <source>The measured η minus its prediction %1. It should be zero within its errors.</source>
        <translation>L&apos;η misurato meno la sua previsione %1. Dovrebbe essere zero entro gli errori.</translation>
    </message>
    <message>
        <source>The boundary joins the thresholds of the scan, and what they leave open is not shaded.</source>
        <translation>Il confine unisce le soglie della scansione, e ciò che queste lasciano aperto non è colorato.</translation>
    </message>
</context>
<context>
    <name>lrperc::PictureBar</name>
    <message>
        <source>Play</source>
        <translation>Riproduci</translation>
    </message>
    <message>
        <source>Sweep %1</source>
        <translation>Percorri %1</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Ferma</translation>
    </message>
    <message>
        <source>Animates one Swendsen-Wang update after another.</source>
        <translation>Anima un aggiornamento di Swendsen-Wang dopo l&apos;altro.</translation>
    </message>
    <message>
        <source>Raises %1 through the transition. Bonds are added to the same realization, so its clusters grow and merge.</source>
        <translation>Alza %1 attraverso la transizione. I legami si aggiungono alla stessa realizzazione, così i suoi cluster crescono e si fondono.</translation>
    </message>
    <message>
        <source>Next stage</source>
        <translation>Fase successiva</translation>
    </message>
    <message>
        <source>An update draws candidate bonds, keeps those between equal spins, finds the clusters and flips each with probability 1/2.</source>
        <translation>Un aggiornamento estrae legami candidati, tiene quelli tra spin uguali, trova i cluster e inverte ciascuno con probabilità 1/2.</translation>
    </message>
    <message>
        <source>Both panels</source>
        <translation>Entrambi</translation>
    </message>
    <message>
        <source>Realization</source>
        <translation>Realizzazione</translation>
    </message>
    <message>
        <source>Possible bonds</source>
        <translation>Legami possibili</translation>
    </message>
    <message>
        <source>Panels of the picture</source>
        <translation>Pannelli dell&apos;immagine</translation>
    </message>
    <message>
        <source>Every pair of sites can be joined, and long bonds are less likely. A realization is one random outcome.</source>
        <translation>Ogni coppia di siti può essere unita, e i legami lunghi sono meno probabili. Una realizzazione è un esito casuale.</translation>
    </message>
    <message>
        <source>Size of the picture</source>
        <translation>Taglia dell&apos;immagine</translation>
    </message>
    <message>
        <source>The size of the pictured system, from 2 to %1. The curves have sizes of their own.</source>
        <translation>La taglia del sistema raffigurato, da 2 a %1. Le curve hanno taglie proprie.</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Riduci</translation>
    </message>
    <message>
        <source>Shows more sites.</source>
        <translation>Mostra più siti.</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Ingrandisci</translation>
    </message>
    <message>
        <source>Shows fewer sites, and the short bonds between them.</source>
        <translation>Mostra meno siti, e i legami corti tra loro.</translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation>Ripristina lo zoom</translation>
    </message>
    <message>
        <source>Shows the whole system again.</source>
        <translation>Mostra di nuovo l&apos;intero sistema.</translation>
    </message>
    <message>
        <source>Lets the outbreak spread, one generation after another.</source>
        <translation>Lascia che l&apos;epidemia si diffonda, una generazione dopo l&apos;altra.</translation>
    </message>
    <message>
        <source>Goes on by one generation, in which the new cases infect all sites that they have a bond to.</source>
        <translation>Avanza di una generazione, in cui i nuovi casi infettano tutti i siti con cui hanno un legame.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tutto</translation>
    </message>
    <message>
        <source>Next generation</source>
        <translation>Generazione successiva</translation>
    </message>
</context>
<context>
    <name>lrperc::PictureCanvas</name>
    <message>
        <source>Picture of one realization</source>
        <translation>Immagine di una realizzazione</translation>
    </message>
    <message>
        <source>Point at a cluster for its size. The wheel or + and − zoom, dragging pans, the arrow keys walk from site to site, and Home or a double click shows everything.</source>
        <translation>Punta un cluster per vederne la taglia. La rotella o + e − fanno lo zoom, trascinare sposta, le frecce passano da un sito all&apos;altro, e Home o un doppio clic mostra tutto.</translation>
    </message>
    <message>
        <source>Sites joined by bonds form a cluster and share a colour. The largest cluster is red and bold, and lone sites are grey.</source>
        <translation>I siti uniti da legami formano un cluster e hanno lo stesso colore. Il cluster più grande è rosso e marcato, i siti isolati sono grigi.</translation>
    </message>
    <message>
        <source>Click a site or press Enter on it to start an outbreak there. Then point at another for the shortest path.</source>
        <translation>Fai clic su un sito o premi Invio su di esso per far partire lì un&apos;epidemia. Poi puntane un altro per vedere il cammino più breve.</translation>
    </message>
    <message>
        <source>Row %1, column %2</source>
        <translation>Riga %1, colonna %2</translation>
    </message>
    <message>
        <source>Site %1</source>
        <translation>Sito %1</translation>
    </message>
</context>
<context>
    <name>lrperc::PicturePanel</name>
    <message>
        <source>Picture of one realization</source>
        <translation>Immagine di una realizzazione</translation>
    </message>
</context>
<context>
    <name>lrperc::PinBar</name>
    <message>
        <source>Draw pinned run %1</source>
        <translation>Disegna l&apos;esecuzione fissata %1</translation>
    </message>
    <message>
        <source>Switch off to take this run off the plots. It stays pinned.</source>
        <translation>Disattivare per togliere questa esecuzione dai grafici. Resta fissata.</translation>
    </message>
    <message>
        <source>Unpin run %1</source>
        <translation>Sgancia l&apos;esecuzione %1</translation>
    </message>
    <message>
        <source>%1 (not drawn here)</source>
        <translation>%1 (non disegnata qui)</translation>
    </message>
</context>
<context>
    <name>lrperc::PinCommands</name>
    <message>
        <source>It is of another model, and is drawn when you choose that model. The table lists it now.</source>
        <translation>È di un altro modello e viene disegnata quando lo si sceglie. La tabella la elenca già.</translation>
    </message>
    <message>
        <source>A scan is drawn in the phase diagram.</source>
        <translation>Una scansione è disegnata nel diagramma di fase.</translation>
    </message>
    <message>
        <source>It is by the other method, and is drawn on the page of that method.</source>
        <translation>È dell&apos;altro metodo ed è disegnata nella pagina di quel metodo.</translation>
    </message>
</context>
<context>
    <name>lrperc::PinController</name>
    <message>
        <source>There are no realizations to pin yet.</source>
        <translation>Non ci sono ancora realizzazioni da fissare.</translation>
    </message>
    <message>
        <source>Cannot pin %1. %2</source>
        <translation>Impossibile fissare %1. %2</translation>
    </message>
    <message>
        <source>This run is pinned already, as #%1.</source>
        <translation>Questa esecuzione è già fissata, come #%1.</translation>
    </message>
    <message>
        <source>At most %1 runs can be pinned. Unpin one first.</source>
        <translation>Si possono fissare al massimo %1 esecuzioni. Sganciarne prima una.</translation>
    </message>
    <message>
        <source>Pinned as #%1. It stays on the plots while other runs follow.</source>
        <translation>Fissata come #%1. Resta nei grafici mentre seguono altre esecuzioni.</translation>
    </message>
    <message>
        <source>The file&apos;s pins have taken the place of yours. The Compare menu brings yours back.</source>
        <translation>Le esecuzioni fissate del file hanno sostituito le precedenti. Il menu Confronta le ripristina.</translation>
    </message>
</context>
<context>
    <name>lrperc::PlotView</name>
    <message>
        <source>Wheel or + and − zoom, dragging or Shift with an arrow pans, and a double click or 0 resets the view. [ and ] step along a curve, Up and Down change the curve.</source>
        <translation>La rotella o + e − fanno lo zoom, trascinare o Maiusc con una freccia sposta, e un doppio clic o 0 ripristina la vista. [ e ] percorrono una curva, Su e Giù cambiano curva.</translation>
    </message>
    <message>
        <source>%1% in the picture</source>
        <translation>%1% nell&apos;immagine</translation>
    </message>
    <message>
        <source>Pointer at (%1; %2)</source>
        <translation>Puntatore in (%1; %2)</translation>
    </message>
    <message>
        <source>The data appear once you have made your prediction.</source>
        <translation>I dati compaiono quando hai fatto la tua previsione.</translation>
    </message>
</context>
<context>
    <name>lrperc::PresenterBar</name>
    <message>
        <source>Exponents</source>
        <translation>Esponenti</translation>
    </message>
    <message>
        <source>Shows or hides the exponents.</source>
        <translation>Mostra o nasconde gli esponenti.</translation>
    </message>
</context>
<context>
    <name>lrperc::ProgressView</name>
    <message>
        <source>Progress</source>
        <translation>Avanzamento</translation>
    </message>
    <message>
        <source>How much of the target is done.</source>
        <translation>Quanta parte dell&apos;obiettivo è completata.</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Pronto</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>In corso</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>In pausa</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminato</translation>
    </message>
    <message>
        <source>Sweeps per size: %1</source>
        <translation>Sweep per taglia: %1</translation>
    </message>
    <message>
        <source>Realizations per size: %1</source>
        <translation>Realizzazioni per taglia: %1</translation>
    </message>
    <message>
        <source>%1 per second</source>
        <translation>%1 al secondo</translation>
    </message>
    <message>
        <source>Clusters per cut-off: %1</source>
        <translation>Cluster per taglio: %1</translation>
    </message>
    <message>
        <source>Nested samples per size: %1</source>
        <translation>Campioni annidati per taglia: %1</translation>
    </message>
    <message>
        <source>about %1 left</source>
        <translation>manca circa %1</translation>
    </message>
</context>
<context>
    <name>lrperc::SaveDialog</name>
    <message>
        <source>Replace this file?</source>
        <translation>Sostituire questo file?</translation>
    </message>
    <message>
        <source>Replace these files?</source>
        <translation>Sostituire questi file?</translation>
    </message>
    <message>
        <source>&amp;Download</source>
        <translation>&amp;Scarica</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nome</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Formato</translation>
    </message>
</context>
<context>
    <name>lrperc::ScanController</name>
    <message>
        <source>A scan takes at most %1 values of σ.</source>
        <translation>Una scansione accetta al massimo %1 valori di σ.</translation>
    </message>
    <message>
        <source>Scanning: σ = %1</source>
        <translation>Scansione: σ = %1</translation>
    </message>
</context>
<context>
    <name>lrperc::ScanForm</name>
    <message>
        <source>Values of σ</source>
        <translation>Valori di σ</translation>
    </message>
    <message>
        <source>A list such as 0.2; 1/3; 0.5, or a range such as 0.1:0.9:9. Leave it empty for the usual twenty.</source>
        <translation>Un elenco come 0.2; 1/3; 0.5, o un intervallo come 0.1:0.9:9. Lascia vuoto per i venti consueti.</translation>
    </message>
    <message>
        <source>Seconds per σ</source>
        <translation>Secondi per σ</translation>
    </message>
    <message>
        <source>The time that each σ gets in all. A rough pass over all of them comes first.</source>
        <translation>Il tempo totale dato a ogni σ. Prima viene un passaggio rapido su tutti.</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Bordo</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seme</translation>
    </message>
    <message>
        <source>Each σ gets a seed of its own, derived from this one.</source>
        <translation>Ogni σ riceve un proprio seme, derivato da questo.</translation>
    </message>
    <message>
        <source>Error to reach</source>
        <translation>Errore voluto</translation>
    </message>
    <message>
        <source>A σ ends before its time is up once its threshold has this error, such as 0.0001 or 0.02%.</source>
        <translation>Un σ termina prima del suo tempo quando la sua soglia ha questo errore, per esempio 0,0001 o 0,02%.</translation>
    </message>
    <message>
        <source>%1 values from %2 to %3</source>
        <translation>%1 valori da %2 a %3</translation>
    </message>
</context>
<context>
    <name>lrperc::Session</name>
    <message>
        <source>%1 must be between 0 and %2.</source>
        <translation>%1 deve essere tra 0 e %2.</translation>
    </message>
</context>
<context>
    <name>lrperc::SideBySideDialog</name>
    <message>
        <source>Runs side by side</source>
        <translation>Esecuzioni affiancate</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Esporta…</translation>
    </message>
    <message>
        <source>Saves this table as CSV or LaTeX.</source>
        <translation>Salva questa tabella come CSV o LaTeX.</translation>
    </message>
    <message>
        <source>Settings that differ from the present run&apos;s are bold.</source>
        <translation>Le impostazioni diverse da quelle dell&apos;esecuzione attuale sono in grassetto.</translation>
    </message>
    <message>
        <source>present</source>
        <translation>attuale</translation>
    </message>
    <message>
        <source>#%1 is a scan, and its σ nearest to the present one is shown.</source>
        <translation>#%1 è una scansione, e ne è mostrato il σ più vicino a quello attuale.</translation>
    </message>
    <message>
        <source>A threshold agrees with the present one if the difference is within ±2 errors.</source>
        <translation>Una soglia concorda con quella attuale se la differenza è entro ±2 errori.</translation>
    </message>
</context>
<context>
    <name>lrperc::Sidebar</name>
    <message>
        <source>Model</source>
        <translation>Modello</translation>
    </message>
    <message>
        <source>Finds the threshold and the exponents for each σ in turn.</source>
        <translation>Trova la soglia e gli esponenti per ogni σ, uno dopo l&apos;altro.</translation>
    </message>
    <message>
        <source>Start the scan</source>
        <translation>Avvia la scansione</translation>
    </message>
    <message>
        <source>Pause the scan</source>
        <translation>Sospendi la scansione</translation>
    </message>
    <message>
        <source>Continue the scan</source>
        <translation>Continua la scansione</translation>
    </message>
    <message>
        <source>A rough pass over all values of σ comes first, and later passes shrink the errors. Click a point to see the curves behind it.</source>
        <translation>Prima viene un passaggio rapido su tutti i valori di σ, e i successivi riducono gli errori. Fai clic su un punto per vederne le curve.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metodo</translation>
    </message>
    <message>
        <source>Scan by %1</source>
        <translation>Scansione per %1</translation>
    </message>
    <message>
        <source>Scan by the best method for each σ</source>
        <translation>Scansione col metodo migliore per ogni σ</translation>
    </message>
    <message>
        <source>Each method keeps a scan of its own, and both are drawn. Growth applies only to the percolation chain. The scan by the best method takes the place of that by crossings.</source>
        <translation>Ogni metodo conserva la propria scansione, e si disegnano entrambe. La crescita vale solo per la catena di percolazione. La scansione col metodo migliore prende il posto di quella per incroci.</translation>
    </message>
    <message>
        <source>Percolation on a chain or in a plane with bonds of every length, the Ising chain with the same couplings, or the square lattice of the textbooks, with bonds or sites left to chance.</source>
        <translation>Percolazione su una catena o in un piano con legami di ogni lunghezza, la catena di Ising con gli stessi accoppiamenti, o il reticolo quadrato dei manuali, con legami o siti lasciati al caso.</translation>
    </message>
</context>
<context>
    <name>lrperc::SkipView</name>
    <message>
        <source>Skip sampling</source>
        <translation>Campionamento a salti</translation>
    </message>
    <message>
        <source>Bonds of length %1</source>
        <translation>Legami di lunghezza %1</translation>
    </message>
    <message>
        <source>probability %1</source>
        <translation>probabilità %1</translation>
    </message>
    <message>
        <source>open: %1 of %2</source>
        <translation>aperti: %1 su %2</translation>
    </message>
    <message>
        <source>end</source>
        <translation>fine</translation>
    </message>
    <message>
        <source>Each box is a pair. One random number tells how many to skip.</source>
        <translation>Ogni casella è una coppia. Un numero casuale dice quante saltarne.</translation>
    </message>
    <message>
        <source>Random numbers so far</source>
        <translation>Numeri casuali usati</translation>
    </message>
    <message>
        <source>skip sampling</source>
        <translation>a salti</translation>
    </message>
    <message>
        <source>scan of all pairs</source>
        <translation>coppia per coppia</translation>
    </message>
</context>
<context>
    <name>lrperc::SliderForm</name>
    <message>
        <source>The value of %1 in the picture, in the histograms and at the line on the plots. The larger it is, the more bonds there are. Moving it does not restart the study.</source>
        <translation>Il valore di %1 nell&apos;immagine, negli istogrammi e sulla linea dei grafici. Più è grande, più legami ci sono. Spostarlo non riavvia lo studio.</translation>
    </message>
    <message>
        <source>Follow the threshold</source>
        <translation>Segui la soglia</translation>
    </message>
    <message>
        <source>Puts the picture back at the threshold, and keeps it there until you move the slider.</source>
        <translation>Riporta l&apos;immagine alla soglia e ve la mantiene finché non si sposta il cursore.</translation>
    </message>
</context>
<context>
    <name>lrperc::StudyController</name>
    <message>
        <source>Bracketing the transition</source>
        <translation>Delimitazione della transizione</translation>
    </message>
    <message>
        <source>Narrowing the window</source>
        <translation>Restringimento dell&apos;intervallo</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Misura in corso</translation>
    </message>
    <message>
        <source>Looking for the transition</source>
        <translation>Ricerca della transizione</translation>
    </message>
</context>
<context>
    <name>lrperc::StudyForm</name>
    <message>
        <source>Boundary</source>
        <translation>Bordo</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seme</translation>
    </message>
    <message>
        <source>The same seed gives the same numbers, on any number of threads.</source>
        <translation>Lo stesso seme dà gli stessi numeri, con qualsiasi numero di thread.</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Automatic window</source>
        <translation>Intervallo automatico</translation>
    </message>
    <message>
        <source>A quick pilot run puts the window around the transition whenever the system changes.</source>
        <translation>Una rapida prova colloca l&apos;intervallo attorno alla transizione ogni volta che il sistema cambia.</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Altre impostazioni</translation>
    </message>
    <message>
        <source>no end</source>
        <translation>senza fine</translation>
    </message>
    <message>
        <source>Grid points</source>
        <translation>Punti di griglia</translation>
    </message>
    <message>
        <source>How many evenly spaced values within the window are measured.</source>
        <translation>Quanti valori equidistanti si misurano nell&apos;intervallo.</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Thread</translation>
    </message>
    <message>
        <source>How many cores simulate. It changes the speed, never the numbers.</source>
        <translation>Quanti core simulano. Cambia la velocità, mai i numeri.</translation>
    </message>
    <message>
        <source>One curve for each size, such as 1k, 4k, 16k. Curves of different sizes cross at the threshold.</source>
        <translation>Una curva per taglia, come 1k, 4k, 16k. Le curve di taglie diverse si incrociano alla soglia.</translation>
    </message>
    <message>
        <source>Window of %1</source>
        <translation>Intervallo di %1</translation>
    </message>
    <message>
        <source>The curves are measured between these two values of %1.</source>
        <translation>Le curve sono misurate tra questi due valori di %1.</translation>
    </message>
    <message>
        <source>Lower end of the window</source>
        <translation>Estremo inferiore dell&apos;intervallo</translation>
    </message>
    <message>
        <source>Upper end of the window</source>
        <translation>Estremo superiore dell&apos;intervallo</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Sweep</translation>
    </message>
    <message>
        <source>Realizations</source>
        <translation>Realizzazioni</translation>
    </message>
    <message>
        <source>The run stops when every size has this many; four times as many halve the errors. Leave it empty to run without end.</source>
        <translation>Il calcolo termina quando ogni taglia raggiunge questo numero; il quadruplo dimezza gli errori. Lascia vuoto per proseguire senza fine.</translation>
    </message>
    <message>
        <source>System sizes %1, one curve each</source>
        <translation>Dimensioni %1, una curva ciascuna</translation>
    </message>
    <message>
        <source>Cut-offs n, one curve each</source>
        <translation>Tagli n, una curva ciascuno</translation>
    </message>
    <message>
        <source>The program counts the clusters that reach each of these sizes, and stops a cluster at the largest.</source>
        <translation>Il programma conta i cluster che raggiungono ciascuna di queste taglie e ferma un cluster alla più grande.</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Cluster</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatico</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Semplice</translation>
    </message>
    <message>
        <source>Nested</source>
        <translation>Annidato</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>Campionamento</translation>
    </message>
    <message>
        <source>Nested sampling redraws the long bonds many times for each draw of the short ones, which gives the same curves with less noise at large σ. “Automatic” uses it in searches and scans where it pays.</source>
        <translation>Il campionamento annidato estrae i legami lunghi molte volte per ogni estrazione di quelli corti, e dà così le stesse curve con meno rumore a σ grande. «Automatico» lo usa nelle ricerche e nelle scansioni dove conviene.</translation>
    </message>
    <message>
        <source>Error to reach</source>
        <translation>Errore voluto</translation>
    </message>
    <message>
        <source>“Find the threshold” runs until the error is at most this, such as 0.0001 or 0.02%. Leave it empty to search for 15 seconds.</source>
        <translation>«Trova la soglia» prosegue finché l&apos;errore è al massimo questo, per esempio 0,0001 o 0,02%. Lascialo vuoto per cercare per 15 secondi.</translation>
    </message>
</context>
<context>
    <name>lrperc::TableController</name>
    <message>
        <source>There is nothing to save yet.</source>
        <translation>Non c&apos;è ancora nulla da salvare.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Salvato %1</translation>
    </message>
</context>
<context>
    <name>lrperc::TableForm</name>
    <message>
        <source>Columns</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>Names, or numbers from 1, of the size, X, Y and the error of Y. If this is empty, they come from the header, or else in this order.</source>
        <translation>Nomi, o numeri da 1, della taglia, di X, di Y e dell&apos;errore di Y. Se è vuoto, vengono dall&apos;intestazione, altrimenti in quest&apos;ordine.</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Dimensioni</translation>
    </message>
    <message>
        <source>from the files</source>
        <translation>dai file</translation>
    </message>
    <message>
        <source>For tables without a column of sizes: one for each file or block, in their order.</source>
        <translation>Per tabelle senza una colonna di taglie: una per ogni file o blocco, nel loro ordine.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Virgola</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Segno decimale</translation>
    </message>
    <message>
        <source>Settles whether a number such as 1,024 has decimals or thousands.</source>
        <translation>Decide se un numero come 1,024 ha decimali o migliaia.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potenza</translation>
    </message>
    <message>
        <source>fitted</source>
        <translation>dal fit</translation>
    </message>
    <message>
        <source>Y times the size to this power is what crosses and collapses: 0 for a Binder ratio, 5/48 for the largest cluster&apos;s share in a plane. If this is empty, it is fitted.</source>
        <translation>Y per la taglia elevata a questa potenza è ciò che si incrocia e collassa: 0 per un rapporto di Binder, 5/48 per la frazione del cluster più grande in un piano. Se è vuoto, la dà il fit.</translation>
    </message>
    <message>
        <source>Range of X</source>
        <translation>Intervallo di X</translation>
    </message>
    <message>
        <source>Use only these values of X; one end may be left open.</source>
        <translation>Usa solo questi valori di X; un estremo può restare aperto.</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Escludi</translation>
    </message>
    <message>
        <source>no size</source>
        <translation>nessuna taglia</translation>
    </message>
    <message>
        <source>Sizes to leave out. A click in the legend does the same.</source>
        <translation>Taglie da escludere. Un clic nella legenda fa lo stesso.</translation>
    </message>
</context>
<context>
    <name>lrperc::TableWindow</name>
    <message>
        <source>Crossings of the table</source>
        <translation>Incroci della tabella</translation>
    </message>
    <message>
        <source>Under the right power of the size, the curves of all sizes cross at the critical point.</source>
        <translation>Con la giusta potenza della taglia, le curve di tutte le taglie si incrociano nel punto critico.</translation>
    </message>
    <message>
        <source>Collapse of the table</source>
        <translation>Collasso dei dati della tabella</translation>
    </message>
    <message>
        <source>With the right critical point and exponents, all sizes fall on one curve near it.</source>
        <translation>Con il punto critico e gli esponenti giusti, vicino a esso tutte le taglie cadono su una curva.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;File</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Apri…</translation>
    </message>
    <message>
        <source>Open a study, a scan or tables</source>
        <translation>Apri uno studio, una scansione o tabelle</translation>
    </message>
    <message>
        <source>&amp;Read the files again</source>
        <translation>&amp;Rileggi i file</translation>
    </message>
    <message>
        <source>&amp;Export figures and their data…</source>
        <translation>Esporta &amp;figure e dati…</translation>
    </message>
    <message>
        <source>Export results &amp;table…</source>
        <translation>Esporta &amp;tabella dei risultati…</translation>
    </message>
    <message>
        <source>Copy as &amp;command</source>
        <translation>Copia come &amp;comando</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>Il comando è negli appunti.</translation>
    </message>
    <message>
        <source>Close &amp;window</source>
        <translation>Chiudi fi&amp;nestra</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Fit in corso…</translation>
    </message>
    <message>
        <source>No crossing</source>
        <translation>Nessun incrocio</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>Indeciso</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potenza</translation>
    </message>
    <message>
        <source>Export the results table</source>
        <translation>Esporta la tabella dei risultati</translation>
    </message>
    <message>
        <source>Sizes fitted: %1</source>
        <translation>Taglie usate nel fit: %1</translation>
    </message>
</context>
<context>
    <name>lrperc::TinyChainView</name>
    <message>
        <source>A chain of six sites</source>
        <translation>Una catena di sei siti</translation>
    </message>
    <message>
        <source>Click an arc to turn its bond on or off. The arrow keys choose a bond, and Space turns it on or off.</source>
        <translation>Fai clic su un arco per attivare o disattivare il suo legame. Le frecce scelgono un legame, e la barra spaziatrice lo attiva o disattiva.</translation>
    </message>
    <message>
        <source>Cluster sizes: s = %1</source>
        <translation>Taglie dei cluster: s = %1</translation>
    </message>
    <message>
        <source>The bond between sites %1 and %2 is on.</source>
        <translation>Il legame tra i siti %1 e %2 è attivo.</translation>
    </message>
    <message>
        <source>The bond between sites %1 and %2 is off.</source>
        <translation>Il legame tra i siti %1 e %2 è disattivato.</translation>
    </message>
    <message>
        <source>bonds: %1 of %2</source>
        <translation>legami: %1 su %2</translation>
    </message>
    <message>
        <source>Click an arc to turn it on or off.</source>
        <translation>Un clic attiva o disattiva un arco.</translation>
    </message>
</context>
<context>
    <name>lrperc::ValueSlider</name>
    <message>
        <source>Lock %1</source>
        <translation>Blocca %1</translation>
    </message>
    <message>
        <source>While the lock is shut, the fit leaves this value as it is.</source>
        <translation>Finché il lucchetto è chiuso, il fit non cambia questo valore.</translation>
    </message>
</context>
<context>
    <name>lrperc::Workspace</name>
    <message>
        <source>Maximize</source>
        <translation>Ingrandisci</translation>
    </message>
    <message>
        <source>Shows one panel alone.</source>
        <translation>Mostra un solo pannello.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Ripristina</translation>
    </message>
    <message>
        <source>Shows all panels again.</source>
        <translation>Mostra di nuovo tutti i pannelli.</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Immagine</translation>
    </message>
</context>
</TS>
