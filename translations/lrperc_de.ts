<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Lesson</name>
    <message>
        <source>No threshold at σ = 0 (Fig. 2, right)</source>
        <translation>Keine Schwelle bei σ = 0 (Abb. 2, rechts)</translation>
    </message>
    <message>
        <source>No threshold at σ = 1 (Fig. 3, right)</source>
        <translation>Keine Schwelle bei σ = 1 (Abb. 3, rechts)</translation>
    </message>
    <message>
        <source>The phase diagram (Fig. 4)</source>
        <translation>Das Phasendiagramm (Abb. 4)</translation>
    </message>
    <message>
        <source>All sizes on one curve</source>
        <translation>Alle Größen auf einer Kurve</translation>
    </message>
    <message>
        <source>As C rises, will all clusters grow alike, or will one take over?</source>
        <translation>Wachsen mit C alle Cluster gleich, oder setzt sich einer durch?</translation>
    </message>
    <message>
        <source>Press “Sweep C”.</source>
        <translation>Drücken Sie „C durchfahren“.</translation>
    </message>
    <message>
        <source>Does that cluster survive when long bonds become rare?</source>
        <translation>Überlebt dieser Cluster, wenn lange Bindungen selten werden?</translation>
    </message>
    <message>
        <source>How far bonds reach</source>
        <translation>Wie weit Bindungen reichen</translation>
    </message>
    <message>
        <source>Raise σ to 0.9.</source>
        <translation>Erhöhen Sie σ auf 0,9.</translation>
    </message>
    <message>
        <source>At σ = 0.2 many bonds are long, and one cluster holds most of the chain. Neighbours are joined with probability C, whatever σ is.</source>
        <translation>Bei σ = 0,2 sind viele Bindungen lang, und ein Cluster umfasst den Großteil der Kette. Nachbarn sind bei jedem σ mit Wahrscheinlichkeit C verbunden.</translation>
    </message>
    <message>
        <source>Drag C slowly up to 0.4.</source>
        <translation>Ziehen Sie C langsam bis 0,4.</translation>
    </message>
    <message>
        <source>Clusters of every size</source>
        <translation>Cluster jeder Größe</translation>
    </message>
    <message>
        <source>Drag C up to 0.35, with a pause at 0.255.</source>
        <translation>Ziehen Sie C bis 0,35, mit einer Pause bei 0,255.</translation>
    </message>
    <message>
        <source>Set “Power of N” to +σ.</source>
        <translation>Stellen Sie „Potenz von N“ auf +σ.</translation>
    </message>
    <message>
        <source>What an error bar means</source>
        <translation>Was ein Fehlerbalken bedeutet</translation>
    </message>
    <message>
        <source>Lower σ to 0.1.</source>
        <translation>Senken Sie σ auf 0,1.</translation>
    </message>
    <message>
        <source>Will more realizations bring the points on the left into the band?</source>
        <translation>Bringen mehr Realisierungen die linken Punkte in das Band?</translation>
    </message>
    <message>
        <source>Crossings drift with size</source>
        <translation>Schnittpunkte driften mit der Größe</translation>
    </message>
    <message>
        <source>When the run has finished, press “Run” for four times as many.</source>
        <translation>Drücken Sie nach dem Ende des Laufs „Start“ für viermal so viele.</translation>
    </message>
    <message>
        <source>Is a small σ enough to bring a threshold back?</source>
        <translation>Genügt ein kleines σ, damit es wieder eine Schwelle gibt?</translation>
    </message>
    <message>
        <source>Raise σ to 0.2.</source>
        <translation>Erhöhen Sie σ auf 0,2.</translation>
    </message>
    <message>
        <source>At σ = 0 a site has ever more bonds as N grows, so a long enough chain percolates at any C. The curves of S fan out and never cross. Those of Q_G rise at a C that slides towards 0.</source>
        <translation>Bei σ = 0 hat ein Knoten mit wachsendem N immer mehr Bindungen, eine genügend lange Kette perkoliert also bei jedem C. Die Kurven von S fächern auf und schneiden sich nie. Die von Q_G steigen bei einem C, das gegen 0 rutscht.</translation>
    </message>
    <message>
        <source>At σ = 0.9, will the threshold be just below 1, or far below?</source>
        <translation>Liegt die Schwelle bei σ = 0,9 knapp oder weit unter 1?</translation>
    </message>
    <message>
        <source>Lower σ to 0.9.</source>
        <translation>Senken Sie σ auf 0,9.</translation>
    </message>
    <message>
        <source>At σ = 1 long bonds are too rare to bridge every gap. A long chain holds together only at C = 1, where all neighbours are joined. The curves of Q_G meet there, but they do not cross.</source>
        <translation>Bei σ = 1 sind lange Bindungen zu selten, um jede Lücke zu überbrücken. Eine lange Kette hält nur bei C = 1 zusammen, wo alle Nachbarn verbunden sind. Dort treffen sich die Kurven von Q_G, schneiden sich aber nicht.</translation>
    </message>
    <message>
        <source>Would any other value of 1/ν do as well?</source>
        <translation>Ginge jeder andere Wert von 1/ν ebenso gut?</translation>
    </message>
    <message>
        <source>Drag 1/ν to 0.6, and let “Fit” bring it back.</source>
        <translation>Ziehen Sie 1/ν auf 0,6 und holen Sie es mit „Fitten“ zurück.</translation>
    </message>
    <message>
        <source>The longer the chain, the sharper the transition: its width shrinks as N^{−1/ν}, which defines the exponent ν. Drawn against (C − C_c)·N^{1/ν}, the curves of all sizes fall on one.</source>
        <translation>Je länger die Kette, desto schärfer der Übergang: Seine Breite schrumpft wie N^{−1/ν}, was den Exponenten ν definiert. Gegen (C − C_c)·N^{1/ν} aufgetragen, fallen die Kurven aller Größen zusammen.</translation>
    </message>
    <message>
        <source>Is one bond per site also enough?</source>
        <translation>Reicht eine Bindung je Knoten auch aus?</translation>
    </message>
    <message>
        <source>Each disc is C_c for one σ, measured now. A site has 2Cζ(1+σ) bonds on average, where ζ(1+σ) is the sum of 1/r^{1+σ} over all r. A giant cluster needs at least one: that is Schulman&apos;s bound.</source>
        <translation>Jede Scheibe ist C_c für ein σ, jetzt gemessen. Ein Knoten hat im Mittel 2Cζ(1+σ) Bindungen; ζ(1+σ) ist die Summe von 1/r^{1+σ} über alle r. Ein Riesencluster braucht mindestens eine: Das ist die Schulman-Schranke.</translation>
    </message>
    <message>
        <source>Loops moved C_c at large σ. Will they move η too?</source>
        <translation>Schleifen haben C_c bei großem σ verschoben. Verschieben sie auch η?</translation>
    </message>
    <message>
        <source>At C_c, S grows as N^{2−η}, which defines the exponent η. So far we took η = 2 − σ on trust. The left plot measures it, and the right one magnifies δη, its gap from that prediction.</source>
        <translation>Bei C_c wächst S wie N^{2−η}, was den Exponenten η definiert. Bisher haben wir η = 2 − σ geglaubt. Links wird es gemessen, rechts steht vergrößert δη, sein Abstand von dieser Vorhersage.</translation>
    </message>
    <message>
        <source>Will 1/ν keep rising with σ?</source>
        <translation>Steigt 1/ν mit σ immer weiter?</translation>
    </message>
    <message>
        <source>Where loops begin to matter (Fig. 6)</source>
        <translation>Wo Schleifen wichtig werden (Abb. 6)</translation>
    </message>
    <message>
        <source>Switch off “Published values”, and follow the discs to the right.</source>
        <translation>Schalten Sie „Publizierte Werte“ aus und folgen Sie den Scheiben nach rechts.</translation>
    </message>
    <message>
        <source>Mean field, the theory without loops, predicts 1/ν = σ. Three other curves allow for loops: one expands in ε, the distance from σ = 1/3, one borrows ν_{SR} from lattices with short bonds, and one starts from σ = 1.</source>
        <translation>Das Molekularfeld, die Theorie ohne Schleifen, sagt 1/ν = σ voraus. Drei weitere Kurven erfassen Schleifen: Eine entwickelt in ε, dem Abstand von σ = 1/3, eine leiht ν_{SR} von Gittern mit kurzen Bindungen, eine geht von σ = 1 aus.</translation>
    </message>
    <message>
        <source>Drag p slowly up to 0.6.</source>
        <translation>Ziehen Sie p langsam bis 0,6.</translation>
    </message>
    <message>
        <source>It holds most of them, so they point one way and turn over together: the chain is a magnet. Order sets in where the clusters percolate, at the crossing near K = 0.31. This is the Swendsen-Wang update.</source>
        <translation>Er umfasst die meisten, sie zeigen also in eine Richtung und klappen gemeinsam um: Die Kette ist ein Magnet. Die Ordnung setzt ein, wo die Cluster perkolieren, am Schnittpunkt nahe K = 0,31. Das ist das Swendsen-Wang-Update.</translation>
    </message>
    <message>
        <source>What will a giant cluster do to the spins?</source>
        <translation>Was macht ein Riesencluster mit den Spins?</translation>
    </message>
    <message>
        <source>The same trick for a magnet</source>
        <translation>Derselbe Trick für einen Magneten</translation>
    </message>
    <message>
        <source>Raise K to 0.6.</source>
        <translation>Erhöhen Sie K auf 0,6.</translation>
    </message>
    <message>
        <source>In the Ising chain each site is a spin, up or down, and K sets how strongly spins align. An update draws bonds, keeps those between equal spins and flips each cluster by a coin toss. χ takes the place of S, and B that of Q_G.</source>
        <translation>In der Ising-Kette ist jeder Knoten ein Spin, auf oder ab; K bestimmt, wie stark sie sich ausrichten. Ein Update zieht Bindungen, behält die zwischen gleichen Spins und dreht jeden Cluster per Münzwurf. χ ersetzt S, und B ersetzt Q_G.</translation>
    </message>
    <message>
        <source>Just one, which skips past the end. Each bond costs one more, so the work grows as N and not as N^2. Ten times the sites take 10 times the work with skips, and 100 times with the scan, as the timings on the right show.</source>
        <translation>Nur eine, die über das Ende springt. Jede Bindung kostet eine weitere, die Arbeit wächst also wie N und nicht wie N^2. Zehnmal so viele Knoten kosten mit Sprüngen das 10-Fache, mit dem Scan das 100-Fache, wie die Zeiten rechts zeigen.</translation>
    </message>
    <message>
        <source>How many random numbers does a length with no bond cost?</source>
        <translation>Wie viele Zufallszahlen kostet eine Länge ohne Bindung?</translation>
    </message>
    <message>
        <source>Drawing bonds without visiting every pair</source>
        <translation>Bindungen ziehen, ohne jedes Paar zu besuchen</translation>
    </message>
    <message>
        <source>Press “Next length” ten times, and watch the two bars.</source>
        <translation>Drücken Sie zehnmal „Nächste Länge“ und beobachten Sie die Balken.</translation>
    </message>
    <message>
        <source>A chain has about N^2/2 pairs, and a scan tosses a coin for each. But all pairs of one length have the same probability, so one random number can tell how many to skip before the next bond.</source>
        <translation>Eine Kette hat etwa N^2/2 Paare, und ein Scan wirft für jedes eine Münze. Doch alle Paare einer Länge haben dieselbe Wahrscheinlichkeit; eine Zufallszahl kann also sagen, wie viele bis zur nächsten Bindung zu überspringen sind.</translation>
    </message>
    <message>
        <source>Below the threshold every cluster ends, and P·n^θ falls. Above it some never end, and P·n^θ rises. The level curve between them marks C_c. The crossings find the same value from other random numbers, so each method checks the other.</source>
        <translation>Unter der Schwelle endet jeder Cluster, und P·n^θ fällt. Darüber enden manche nie, und P·n^θ steigt. Die waagrechte Kurve dazwischen markiert C_c. Die Schnittpunkte finden denselben Wert aus anderen Zufallszahlen, also prüft jede Methode die andere.</translation>
    </message>
    <message>
        <source>Growth: a second way to the threshold</source>
        <translation>Wachstum: ein zweiter Weg zur Schwelle</translation>
    </message>
    <message>
        <source>Set C to 0.15 and press “Grow another” a few times. Then do the same at 0.35.</source>
        <translation>Setzen Sie C auf 0,15 und drücken Sie einige Male „Neuer Cluster“. Tun Sie dann dasselbe bei 0,35.</translation>
    </message>
    <message>
        <source>If no neighbours bond at all, which will change: C_c, 1/ν or both?</source>
        <translation>Wenn sich gar keine Nachbarn verbinden, was ändert sich: C_c, 1/ν oder beides?</translation>
    </message>
    <message>
        <source>Does the short range change the exponents?</source>
        <translation>Ändert die kurze Reichweite die Exponenten?</translation>
    </message>
    <message>
        <source>Set p_1 to 0.</source>
        <translation>Setzen Sie p_1 auf 0.</translation>
    </message>
    <message>
        <source>How can the share get from 0 up to that line?</source>
        <translation>Wie kommt der Anteil von 0 hinauf zu dieser Linie?</translation>
    </message>
    <message>
        <source>A jump at σ = 1</source>
        <translation>Ein Sprung bei σ = 1</translation>
    </message>
    <message>
        <source>Drag C slowly from 1 up to 1.5.</source>
        <translation>Ziehen Sie C langsam von 1 bis 1,5.</translation>
    </message>
    <message>
        <source>With a fixed p_1, C can pass 1, and σ = 1 has a threshold too. Aizenman and Newman proved that an endless chain&apos;s largest share is either 0 or at least 1/√C, the dotted line.</source>
        <translation>Bei festem p_1 kann C über 1 steigen, und auch σ = 1 hat eine Schwelle. Aizenman und Newman bewiesen: Der größte Anteil einer endlosen Kette ist 0 oder mindestens 1/√C, die gepunktete Linie.</translation>
    </message>
    <message>
        <source>Less than twofold</source>
        <translation>Weniger als zweifach</translation>
    </message>
    <message>
        <source>About threefold</source>
        <translation>Etwa dreifach</translation>
    </message>
    <message>
        <source>More than fivefold</source>
        <translation>Mehr als fünffach</translation>
    </message>
    <message>
        <source>Separate groves have joined into one cluster that holds nearly all trees. This sudden joining is called percolation. It decides whether a fire or a disease spreads, whether water gets through coffee, and whether a network holds together.</source>
        <translation>Getrennte Wäldchen sind zu einem Cluster verschmolzen, der fast alle Bäume enthält. Dieses plötzliche Verschmelzen heißt Perkolation. Sie entscheidet, ob sich ein Feuer oder eine Krankheit ausbreitet, ob Wasser durch Kaffee läuft und ob ein Netz zusammenhält.</translation>
    </message>
    <message>
        <source>If p rises from 0.5 to 0.7, how much does the largest cluster, the red one, grow?</source>
        <translation>Wie stark wächst der größte, rote Cluster, wenn p von 0,5 auf 0,7 steigt?</translation>
    </message>
    <message>
        <source>What percolation is for</source>
        <translation>Wozu Perkolation gut ist</translation>
    </message>
    <message>
        <source>Drag p up to 0.7.</source>
        <translation>Ziehen Sie p bis 0,7.</translation>
    </message>
    <message>
        <source>Each coloured square is a tree, planted with probability p. Trees that touch form a cluster, and a fire burns one whole cluster. Click a blue symbol for its meaning.</source>
        <translation>Jedes farbige Feld ist ein Baum, gepflanzt mit Wahrscheinlichkeit p. Bäume, die sich berühren, bilden einen Cluster, und ein Feuer erfasst ihn ganz. Ein Klick auf ein blaues Symbol erklärt es.</translation>
    </message>
    <message>
        <source>At p = 0.5, and the larger L is, the sharper the step. An endless lattice never spans below this value and always spans above it. That value is called the threshold.</source>
        <translation>Bei p = 0,5, und je größer L ist, desto schärfer ist die Stufe. Ein endloses Gitter wird unter diesem Wert nie durchspannt und darüber immer. Dieser Wert heißt Schwelle.</translation>
    </message>
    <message>
        <source>At which p will half of all lattices have a spanning cluster?</source>
        <translation>Bei welchem p wird die Hälfte aller Gitter von einem Cluster durchspannt?</translation>
    </message>
    <message>
        <source>From edge to edge</source>
        <translation>Von Rand zu Rand</translation>
    </message>
    <message>
        <source>On this lattice of L × L sites, each pair of neighbours has a bond with probability p. A cluster spans if it reaches from edge to edge. The plot shows how often one does.</source>
        <translation>Auf diesem Gitter aus L × L Knoten haben Nachbarn mit Wahrscheinlichkeit p eine Bindung. Ein Cluster durchspannt es, wenn er von Rand zu Rand reicht. Das Diagramm zeigt, wie oft das geschieht.</translation>
    </message>
    <message>
        <source>It shrinks</source>
        <translation>Er schrumpft</translation>
    </message>
    <message>
        <source>It stays the same</source>
        <translation>Er bleibt gleich</translation>
    </message>
    <message>
        <source>It grows</source>
        <translation>Er wächst</translation>
    </message>
    <message>
        <source>On a lattice, a path can go around a missing bond. On a line it cannot, so every gap cuts the chain. A longer chain has more gaps, and its pieces hardly get longer. With neighbours alone, a chain never percolates unless no bond is missing.</source>
        <translation>Auf einem Gitter kann ein Weg eine fehlende Bindung umgehen. Auf einer Linie nicht, also zerschneidet jede Lücke die Kette. Eine längere Kette hat mehr Lücken, aber kaum längere Stücke. Mit Nachbarn allein perkoliert sie nur, wenn keine Bindung fehlt.</translation>
    </message>
    <message>
        <source>What happens to the largest cluster&apos;s share of the sites in a much longer chain?</source>
        <translation>Was wird in einer viel längeren Kette aus dem Anteil des größten Clusters an den Knoten?</translation>
    </message>
    <message>
        <source>A chain of neighbours always breaks</source>
        <translation>Eine Kette aus Nachbarn reißt immer</translation>
    </message>
    <message>
        <source>Type 2000 into the box for N, and press Enter.</source>
        <translation>Tippen Sie 2000 in das Feld für N, und drücken Sie Enter.</translation>
    </message>
    <message>
        <source>Now N sites stand in a row, and neighbours have a bond 95 times out of 100. Only neighbours can have one, which the picture writes as C = 0.</source>
        <translation>Nun stehen N Knoten in einer Reihe, und Nachbarn haben in 95 von 100 Fällen eine Bindung. Nur Nachbarn können eine haben, was das Bild als C = 0 schreibt.</translation>
    </message>
    <message>
        <source>All grow alike</source>
        <translation>Alle wachsen gleich</translation>
    </message>
    <message>
        <source>One takes over</source>
        <translation>Einer setzt sich durch</translation>
    </message>
    <message>
        <source>Long bonds jump over the gaps, so a chain can percolate after all. A large cluster has more sites for a new bond to land on, and so it swallows the others. You saw one random outcome, which is called a realization.</source>
        <translation>Lange Bindungen überspringen die Lücken, also kann eine Kette doch perkolieren. Ein großer Cluster bietet einer neuen Bindung mehr Knoten und schluckt so die anderen. Sie sahen ein einzelnes Zufallsergebnis, eine Realisierung.</translation>
    </message>
    <message>
        <source>Long bonds bridge the gaps</source>
        <translation>Lange Bindungen überbrücken die Lücken</translation>
    </message>
    <message>
        <source>Any two sites, a distance r apart, may now have a bond. Its probability is p = C/r^{1+σ}: C sets how many bonds there are, and σ how rare long ones are.</source>
        <translation>Nun können zwei Knoten in beliebigem Abstand r eine Bindung haben, mit Wahrscheinlichkeit p = C/r^{1+σ}: C bestimmt, wie viele es gibt, und σ, wie selten lange sind.</translation>
    </message>
    <message>
        <source>It survives</source>
        <translation>Er bleibt bestehen</translation>
    </message>
    <message>
        <source>It falls apart</source>
        <translation>Er zerfällt</translation>
    </message>
    <message>
        <source>Every gap cuts the chain unless a longer bond bridges it. The larger σ is, the fewer bridges there are, and the more C it takes to hold the chain together.</source>
        <translation>Jede Lücke zerschneidet die Kette, wenn keine längere Bindung sie überbrückt. Je größer σ ist, desto weniger Brücken gibt es, und desto mehr C braucht es, um die Kette zusammenzuhalten.</translation>
    </message>
    <message>
        <source>At C_c ≈ 0.255, and in a burst. Below it the share is small, and the longer the chain, the smaller. Above it a giant cluster holds much of any chain, however long. Such a sudden change is called a phase transition.</source>
        <translation>Bei C_c ≈ 0,255, und zwar schlagartig. Darunter ist der Anteil klein, umso kleiner, je länger die Kette ist. Darüber hält ein Riesencluster einen großen Teil jeder noch so langen Kette. Ein so plötzlicher Wechsel heißt Phasenübergang.</translation>
    </message>
    <message>
        <source>At which C will the largest cluster begin to take over?</source>
        <translation>Bei welchem C beginnt der größte Cluster, sich durchzusetzen?</translation>
    </message>
    <message>
        <source>The threshold of the chain</source>
        <translation>Die Schwelle der Kette</translation>
    </message>
    <message>
        <source>The plot shows the largest cluster&apos;s share of the sites: a staircase for the pictured chain, and an average for each N. The share leaves zero at the threshold, C_c.</source>
        <translation>Das Diagramm zeigt den Anteil des größten Clusters an den Knoten: als Treppe für die Kette im Bild und als Mittel für jedes N. Er verlässt die Null an der Schwelle C_c.</translation>
    </message>
    <message>
        <source>As one growing patch</source>
        <translation>Als ein wachsender Herd</translation>
    </message>
    <message>
        <source>In many patches</source>
        <translation>In vielen Herden</translation>
    </message>
    <message>
        <source>Everywhere at once</source>
        <translation>Überall zugleich</translation>
    </message>
    <message>
        <source>Short bonds fill a neighbourhood, and each long jump begins a new patch far away. In the end the disease has reached exactly the cluster of its first case. So a large epidemic is possible only above the threshold.</source>
        <translation>Kurze Bindungen füllen die Umgebung, und jeder weite Sprung legt in der Ferne einen neuen Herd. Am Ende hat die Krankheit genau den Cluster ihres ersten Falls erreicht. Eine große Epidemie ist also nur über der Schwelle möglich.</translation>
    </message>
    <message>
        <source>How will the disease spread?</source>
        <translation>Wie wird sich die Krankheit ausbreiten?</translation>
    </message>
    <message>
        <source>An outbreak</source>
        <translation>Ein Ausbruch</translation>
    </message>
    <message>
        <source>Press “Play”.</source>
        <translation>Drücken Sie „Abspielen“.</translation>
    </message>
    <message>
        <source>The sites now fill a plane, and a few bonds are long, like flights between towns. One site is ill. In each step, the ill infect all sites that they have a bond to.</source>
        <translation>Die Knoten füllen nun eine Ebene, und einige Bindungen sind lang, wie Flüge zwischen Städten. Ein Knoten ist krank. In jedem Schritt stecken die Kranken alle an, zu denen sie eine Bindung haben.</translation>
    </message>
    <message>
        <source>At every C</source>
        <translation>Bei jedem C</translation>
    </message>
    <message>
        <source>Only at small C</source>
        <translation>Nur bei kleinem C</translation>
    </message>
    <message>
        <source>Only at large C</source>
        <translation>Nur bei großem C</translation>
    </message>
    <message>
        <source>At small C all clusters are tiny, so the length of the chain does not matter and the curves coincide. At large C the giant cluster grows with the chain, and they fan out. The threshold lies in between, but this plot does not say exactly where.</source>
        <translation>Bei kleinem C sind alle Cluster winzig, die Länge der Kette ist gleichgültig, und die Kurven fallen zusammen. Bei großem C wächst der Riesencluster mit der Kette, und sie fächern auf. Die Schwelle liegt dazwischen, doch wo genau, zeigt dieses Diagramm nicht.</translation>
    </message>
    <message>
        <source>Where will a longer chain have a much larger S?</source>
        <translation>Wo hat eine längere Kette ein viel größeres S?</translation>
    </message>
    <message>
        <source>How large is a typical cluster?</source>
        <translation>Wie groß ist ein typischer Cluster?</translation>
    </message>
    <message>
        <source>Drag C up to 0.4, and compare the curves at the red line.</source>
        <translation>Ziehen Sie C bis 0,4, und vergleichen Sie die Kurven an der roten Linie.</translation>
    </message>
    <message>
        <source>Pick a site at random, and count the sites of its cluster. The average of that count is S. The plot shows S against C, with one curve for each length N of the chain.</source>
        <translation>Wählen Sie zufällig einen Knoten, und zählen Sie die Knoten seines Clusters. Das Mittel dieser Zahl ist S. Das Diagramm zeigt S über C, mit einer Kurve für jede Kettenlänge N.</translation>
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
        <translation>An der Schwelle wächst S wie N^σ, und σ ist hier 0,5. Also ist S·N^{−σ} bei diesem einen C für alle N gleich. Darunter liegen lange Ketten am tiefsten, darüber am höchsten. Bei jeder anderen Potenz schneidet sich jedes Kurvenpaar woanders.</translation>
    </message>
    <message>
        <source>Which power will make all five curves pass through one point?</source>
        <translation>Bei welcher Potenz gehen alle fünf Kurven durch einen Punkt?</translation>
    </message>
    <message>
        <source>Make the curves cross</source>
        <translation>Bringen Sie die Kurven zum Schnitt</translation>
    </message>
    <message>
        <source>Drag “Power of N” until all curves cross in one point.</source>
        <translation>Ziehen Sie „Potenz von N“, bis sich alle Kurven in einem Punkt schneiden.</translation>
    </message>
    <message>
        <source>Below the threshold S hardly grows with N, and above it S grows as fast as N. Right at it, S grows as a power in between. The slider multiplies S by a power of N.</source>
        <translation>Unter der Schwelle wächst S kaum mit N, darüber so schnell wie N. Genau an ihr wächst S mit einer Potenz dazwischen. Der Regler multipliziert S mit einer Potenz von N.</translation>
    </message>
    <message>
        <source>To a smaller C</source>
        <translation>Zu kleinerem C</translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation>Gar nicht</translation>
    </message>
    <message>
        <source>To a larger C</source>
        <translation>Zu größerem C</translation>
    </message>
    <message>
        <source>It moves from C_c = 0.116 to 0.255. With fewer long bonds to bridge the gaps, the chain needs more bonds in all. Finding a threshold from the way that finite systems differ is called finite-size scaling.</source>
        <translation>Er wandert von C_c = 0,116 nach 0,255. Wenn weniger lange Bindungen die Lücken überbrücken, braucht die Kette insgesamt mehr Bindungen. Eine Schwelle aus den Unterschieden endlicher Systeme zu finden, heißt Finite-Size-Scaling.</translation>
    </message>
    <message>
        <source>Which way will the crossing move if long bonds become rarer?</source>
        <translation>Wohin wandert der Schnittpunkt, wenn lange Bindungen seltener werden?</translation>
    </message>
    <message>
        <source>The crossing is the threshold</source>
        <translation>Der Schnittpunkt ist die Schwelle</translation>
    </message>
    <message>
        <source>Raise σ to 0.5, and read off C at the crossing.</source>
        <translation>Erhöhen Sie σ auf 0,5, und lesen Sie C am Schnittpunkt ab.</translation>
    </message>
    <message>
        <source>The plot shows S·N^{−σ} for σ = 0.25. Its curves cross at C_c, so a few finite chains tell us the threshold of an endless one.</source>
        <translation>Das Diagramm zeigt S·N^{−σ} für σ = 0,25. Die Kurven schneiden sich bei C_c, also verraten wenige endliche Ketten die Schwelle einer endlosen.</translation>
    </message>
    <message>
        <source>Five of the six sites now lie in a cluster of 5, and one lies alone, so S = (25 + 1)/6 ≈ 4.3. The plain average of the two sizes would be 3. Large clusters count for more in S, which is why it reveals a giant one.</source>
        <translation>Fünf der sechs Knoten liegen nun in einem Cluster der Größe 5, und einer ist allein, also ist S = (25 + 1)/6 ≈ 4,3. Das einfache Mittel der beiden Größen wäre 3. Große Cluster zählen in S mehr, und darum verrät es einen Riesencluster.</translation>
    </message>
    <message>
        <source>What will S be once the two larger clusters are joined?</source>
        <translation>Wie groß ist S, wenn die beiden größeren Cluster verbunden sind?</translation>
    </message>
    <message>
        <source>Work out S on six sites</source>
        <translation>S an sechs Knoten ausrechnen</translation>
    </message>
    <message>
        <source>Click the arc between the third and the fourth site.</source>
        <translation>Klicken Sie auf den Bogen zwischen dem dritten und dem vierten Knoten.</translation>
    </message>
    <message>
        <source>A cluster of s sites is picked s times as often as a lone site, so it counts s^2. The sign Σ adds that up over all clusters. Click any arc to turn its bond on or off.</source>
        <translation>Ein Cluster aus s Knoten wird s-mal so oft gewählt wie ein einzelner Knoten und zählt daher s^2. Das Zeichen Σ summiert das über alle Cluster. Ein Klick auf einen Bogen schaltet seine Bindung um.</translation>
    </message>
    <message>
        <source>Fall</source>
        <translation>Es fällt</translation>
    </message>
    <message>
        <source>Rise to 1/2</source>
        <translation>Es steigt auf 1/2</translation>
    </message>
    <message>
        <source>Rise above 1/2</source>
        <translation>Es steigt über 1/2</translation>
    </message>
    <message>
        <source>It jumps from 0.33 to 0.68. The fourth powers favour the largest cluster so much that Q_G is near 1 whenever one cluster dominates, and near 0 among many similar ones. That holds for a chain of any length.</source>
        <translation>Es springt von 0,33 auf 0,68. Die vierten Potenzen bevorzugen den größten Cluster so sehr, dass Q_G nahe 1 liegt, sobald einer dominiert, und nahe 0 bei vielen ähnlichen. Das gilt für Ketten jeder Länge.</translation>
    </message>
    <message>
        <source>What will Q_G do when two of the pairs are joined?</source>
        <translation>Was macht Q_G, wenn zwei der Paare verbunden werden?</translation>
    </message>
    <message>
        <source>Does one cluster dominate?</source>
        <translation>Dominiert ein Cluster?</translation>
    </message>
    <message>
        <source>Click the arc between the second and the third site.</source>
        <translation>Klicken Sie auf den Bogen zwischen dem zweiten und dem dritten Knoten.</translation>
    </message>
    <message>
        <source>The ratio Q_G, worked out under the chain, compares the clusters with each other. It is 1 divided by their number if all are equally large. Here there are three pairs.</source>
        <translation>Das Verhältnis Q_G, unter der Kette vorgerechnet, vergleicht die Cluster miteinander. Sind alle gleich groß, ist es 1 geteilt durch ihre Anzahl. Hier gibt es drei Paare.</translation>
    </message>
    <message>
        <source>Yes, always</source>
        <translation>Ja, immer</translation>
    </message>
    <message>
        <source>No, not always</source>
        <translation>Nein, nicht immer</translation>
    </message>
    <message>
        <source>S finds C_c = 0.048, while the curves of Q_G cross far off or not at all. At small σ many large clusters compete at the threshold, so Q_G there keeps falling as N grows. That is why the program takes C_c from S.</source>
        <translation>S findet C_c = 0,048, während sich die Kurven von Q_G weit entfernt oder gar nicht schneiden. Bei kleinem σ konkurrieren an der Schwelle viele große Cluster, sodass Q_G dort mit N immer weiter fällt. Darum nimmt das Programm C_c aus S.</translation>
    </message>
    <message>
        <source>Both plots cross near 0.255 here. Will they agree at every σ?</source>
        <translation>Hier liegen beide Schnittpunkte nahe 0,255. Stimmen sie bei jedem σ überein?</translation>
    </message>
    <message>
        <source>A second opinion</source>
        <translation>Eine zweite Meinung</translation>
    </message>
    <message>
        <source>On the right is Q_G for long chains, averaged over many realizations. Its curves cross at the threshold too, and there is no power of N to choose.</source>
        <translation>Rechts steht Q_G für lange Ketten, gemittelt über viele Realisierungen. Auch diese Kurven schneiden sich an der Schwelle, und es ist keine Potenz von N zu wählen.</translation>
    </message>
    <message>
        <source>Exactly on it</source>
        <translation>Genau darauf</translation>
    </message>
    <message>
        <source>About a bar away</source>
        <translation>Etwa einen Balken entfernt</translation>
    </message>
    <message>
        <source>Ten bars away</source>
        <translation>Zehn Balken entfernt</translation>
    </message>
    <message>
        <source>The error is a typical miss, not a limit. In the long run about two bars in three reach the true value, 0.2548, and nearly all dots lie within three errors of it. Four times as many realizations halve the noise.</source>
        <translation>Der Fehler ist eine typische Abweichung, keine Grenze. Auf Dauer erreichen etwa zwei von drei Balken den wahren Wert 0,2548, und fast alle Punkte liegen höchstens drei Fehler davon entfernt. Viermal so viele Realisierungen halbieren das Rauschen.</translation>
    </message>
    <message>
        <source>How far will the next dots lie from this one?</source>
        <translation>Wie weit liegen die nächsten Punkte von diesem entfernt?</translation>
    </message>
    <message>
        <source>Press “New sample” five times.</source>
        <translation>Drücken Sie fünfmal „Neue Stichprobe“.</translation>
    </message>
    <message>
        <source>The dot is C_c from only 500 realizations, and its bar is the error. In writing, 0.254(2) is short for 0.254 ± 0.002. A new sample repeats the run with other random numbers.</source>
        <translation>Der Punkt ist C_c aus nur 500 Realisierungen, sein Balken der Fehler. Man schreibt kurz 0,254(2) für 0,254 ± 0,002. Eine neue Stichprobe wiederholt den Lauf mit anderen Zufallszahlen.</translation>
    </message>
    <message>
        <source>They move into it</source>
        <translation>Sie wandern hinein</translation>
    </message>
    <message>
        <source>They stay outside</source>
        <translation>Sie bleiben draußen</translation>
    </message>
    <message>
        <source>Their error bars shrink, but they stay where they are. Short chains really do cross at the wrong C, and only longer ones cure that. The program follows this drift to infinite N, and the error of C_c covers what is left of it.</source>
        <translation>Ihre Fehlerbalken schrumpfen, aber sie bleiben, wo sie sind. Kurze Ketten schneiden sich wirklich beim falschen C, und nur längere helfen dagegen. Das Programm verfolgt diese Drift bis zu unendlichem N, und der Fehler von C_c deckt ihren Rest ab.</translation>
    </message>
    <message>
        <source>Below C_c</source>
        <translation>Unter C_c</translation>
    </message>
    <message>
        <source>At C_c</source>
        <translation>Bei C_c</translation>
    </message>
    <message>
        <source>Above C_c</source>
        <translation>Über C_c</translation>
    </message>
    <message>
        <source>At C_c the points run parallel to the dashed line: a power law, with clusters of every size. Below C_c they drop off early. Above it the giant cluster has swallowed the large ones, and stands apart on the right.</source>
        <translation>Bei C_c laufen die Punkte parallel zur gestrichelten Linie: ein Potenzgesetz, mit Clustern jeder Größe. Unter C_c brechen sie früh ab. Darüber hat der Riesencluster die großen geschluckt und steht rechts für sich.</translation>
    </message>
    <message>
        <source>Where are clusters of a few hundred sites most common?</source>
        <translation>Wo sind Cluster aus einigen hundert Knoten am häufigsten?</translation>
    </message>
    <message>
        <source>The left plot shows n_s, the number of clusters of size s per site. Both axes are logarithmic, so a power of s is a straight line.</source>
        <translation>Das linke Diagramm zeigt n_s, die Zahl der Cluster der Größe s pro Knoten. Beide Achsen sind logarithmisch, also ist eine Potenz von s eine Gerade.</translation>
    </message>
    <message>
        <source>Fall as before</source>
        <translation>Es fällt wie zuvor</translation>
    </message>
    <message>
        <source>Fall more slowly</source>
        <translation>Es fällt langsamer</translation>
    </message>
    <message>
        <source>Level off</source>
        <translation>Es wird konstant</translation>
    </message>
    <message>
        <source>Two distant sites are then connected whenever both lie in the giant cluster, however far apart they are. Below the threshold they mostly need one long bond, so G(r) falls steeply. At the threshold it falls as a gentler power of r.</source>
        <translation>Zwei ferne Knoten sind dann verbunden, sobald beide im Riesencluster liegen, gleich wie weit sie getrennt sind. Unter der Schwelle brauchen sie meist eine lange Bindung, und G(r) fällt steil. An der Schwelle fällt es mit einer sanfteren Potenz von r.</translation>
    </message>
    <message>
        <source>What will G(r) do at large r once C is above the threshold?</source>
        <translation>Was macht G(r) bei großem r, sobald C über der Schwelle liegt?</translation>
    </message>
    <message>
        <source>How far a cluster reaches</source>
        <translation>Wie weit ein Cluster reicht</translation>
    </message>
    <message>
        <source>G(r) is the chance that two sites r apart lie in one cluster. Both axes are logarithmic. C is below the threshold now.</source>
        <translation>G(r) ist die Wahrscheinlichkeit, dass zwei Knoten im Abstand r in einem Cluster liegen. Beide Achsen sind logarithmisch. C liegt jetzt unter der Schwelle.</translation>
    </message>
    <message>
        <source>Any value will do</source>
        <translation>Jeder Wert passt</translation>
    </message>
    <message>
        <source>Only one will do</source>
        <translation>Nur einer passt</translation>
    </message>
    <message>
        <source>A wrong 1/ν stretches each size by the wrong amount, and the curves fan out. The fit looks for the smallest gap between them and returns to about 0.35. So the collapse is a measurement of ν.</source>
        <translation>Ein falsches 1/ν streckt jede Größe um den falschen Betrag, und die Kurven fächern auf. Der Fit sucht den kleinsten Abstand zwischen ihnen und kehrt zu etwa 0,35 zurück. Der Kollaps ist also eine Messung von ν.</translation>
    </message>
    <message>
        <source>At any C</source>
        <translation>Bei jedem C</translation>
    </message>
    <message>
        <source>Only above C_c</source>
        <translation>Nur über C_c</translation>
    </message>
    <message>
        <source>Nowhere</source>
        <translation>Nirgends</translation>
    </message>
    <message>
        <source>Where can a cluster grow without end?</source>
        <translation>Wo kann ein Cluster endlos wachsen?</translation>
    </message>
    <message>
        <source>Single clusters grow on an endless chain, so there is no N. P is the share of them that reach n sites. At the threshold P falls as n^{−θ} with a known θ, so P·n^θ stays level in the left plot.</source>
        <translation>Einzelne Cluster wachsen auf einer endlosen Kette, es gibt also kein N. P ist der Anteil, der n Knoten erreicht. An der Schwelle fällt P wie n^{−θ} mit bekanntem θ, sodass P·n^θ links waagerecht bleibt.</translation>
    </message>
    <message>
        <source>Yes, at the same C</source>
        <translation>Ja, beim selben C</translation>
    </message>
    <message>
        <source>Yes, at another C</source>
        <translation>Ja, bei anderem C</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>S already grows with N, and +σ only pulls the curves further apart. So that sign is a misprint. The next lessons repeat the main figures of the paper, and end with a question that it leaves open.</source>
        <translation>S wächst ohnehin mit N, und +σ zieht die Kurven nur weiter auseinander. Dieses Vorzeichen ist also ein Druckfehler. Die nächsten Lektionen wiederholen die wichtigsten Abbildungen des Artikels und enden mit einer Frage, die er offenlässt.</translation>
    </message>
    <message>
        <source>Will the curves of S·N^{+σ} cross too?</source>
        <translation>Schneiden sich auch die Kurven von S·N^{+σ}?</translation>
    </message>
    <message>
        <source>Reading the paper (Fig. 2)</source>
        <translation>Den Artikel lesen (Abb. 2)</translation>
    </message>
    <message>
        <source>This program follows a paper by Gori, Michelangeli, Defenu and Trombettoni. You can now check it yourself. In one place it plots S·N^{−σ}, and in another it prints S·N^{+σ}.</source>
        <translation>Dieses Programm folgt einem Artikel von Gori, Michelangeli, Defenu und Trombettoni. Sie können ihn nun selbst prüfen. An einer Stelle zeigt er S·N^{−σ}, an einer anderen steht S·N^{+σ}.</translation>
    </message>
    <message>
        <source>At every σ</source>
        <translation>Bei jedem σ</translation>
    </message>
    <message>
        <source>Only at small σ</source>
        <translation>Nur bei kleinem σ</translation>
    </message>
    <message>
        <source>Only at large σ</source>
        <translation>Nur bei großem σ</translation>
    </message>
    <message>
        <source>At small σ bonds reach far and nearly always find a new site, so C_c lies almost on the bound. At σ = 0.9 many bonds just close a loop within their cluster, and C_c is more than twice the bound.</source>
        <translation>Bei kleinem σ reichen Bindungen weit und finden fast immer einen neuen Knoten, also liegt C_c fast auf der Schranke. Bei σ = 0,9 schließen viele Bindungen nur eine Schleife in ihrem Cluster, und C_c ist mehr als doppelt so groß wie die Schranke.</translation>
    </message>
    <message>
        <source>Compare the discs with the bound, and then switch on “Published values”.</source>
        <translation>Vergleichen Sie die Scheiben mit der Schranke, und schalten Sie dann „Publizierte Werte“ ein.</translation>
    </message>
    <message>
        <source>η leaves the line</source>
        <translation>η verlässt die Gerade</translation>
    </message>
    <message>
        <source>η stays on the line</source>
        <translation>η bleibt auf der Geraden</translation>
    </message>
    <message>
        <source>Few points miss, or none, as chance would have it. On the left they follow the line 2 − σ all the way. The longest bonds alone set η, and loops do not change it. That is why S·N^{−σ} crosses at every σ between 0 and 1.</source>
        <translation>Wenige Punkte weichen ab oder keiner, wie es der Zufall will. Links folgen sie durchweg der Geraden 2 − σ. Allein die längsten Bindungen legen η fest, und Schleifen ändern es nicht. Darum schneidet sich S·N^{−σ} bei jedem σ zwischen 0 und 1.</translation>
    </message>
    <message>
        <source>Count the points on the right that miss zero by over two bars. Then switch on “Published values”.</source>
        <translation>Zählen Sie rechts die Punkte, die mehr als zwei Balken von null entfernt sind. Schalten Sie dann „Publizierte Werte“ ein.</translation>
    </message>
    <message>
        <source>It keeps rising</source>
        <translation>Es steigt weiter</translation>
    </message>
    <message>
        <source>It stays level</source>
        <translation>Es bleibt konstant</translation>
    </message>
    <message>
        <source>It turns down</source>
        <translation>Es fällt wieder</translation>
    </message>
    <message>
        <source>The discs follow the mean-field line until shortly before its end at σ = 1/3. Then loops matter: 1/ν levels off near 0.35, and has fallen again by σ = 0.9. No exact formula for this curve is known. The diamonds measure it from Q_G.</source>
        <translation>Die Scheiben folgen der Molekularfeld-Geraden bis kurz vor deren Ende bei σ = 1/3. Dann zählen Schleifen: 1/ν flacht bei 0,35 ab und ist bei σ = 0,9 wieder gefallen. Eine exakte Formel dafür kennt niemand. Die Rauten messen es aus Q_G.</translation>
    </message>
    <message>
        <source>All the way</source>
        <translation>Durchweg</translation>
    </message>
    <message>
        <source>Only at first</source>
        <translation>Nur anfangs</translation>
    </message>
    <message>
        <source>Chain and plane agree within their errors up to about σ/d = 0.7. Then the chain&apos;s exponent falls towards 0, since a chain needs long bonds to percolate. A plane does not: it stays close to 3/8, the value of the square lattice.</source>
        <translation>Kette und Ebene stimmen bis etwa σ/d = 0,7 im Rahmen ihrer Fehler überein. Dann fällt der Exponent der Kette gegen 0, denn eine Kette braucht lange Bindungen, um zu perkolieren. Eine Ebene nicht: Sie bleibt nahe 3/8, dem Wert des Quadratgitters.</translation>
    </message>
    <message>
        <source>Will the plane&apos;s exponent follow the chain&apos;s at every σ/d?</source>
        <translation>Folgt der Exponent der Ebene bei jedem σ/d dem der Kette?</translation>
    </message>
    <message>
        <source>An open question: two dimensions</source>
        <translation>Eine offene Frage: zwei Dimensionen</translation>
    </message>
    <message>
        <source>Yes, any σ above 0</source>
        <translation>Ja, jedes σ über 0</translation>
    </message>
    <message>
        <source>No, it takes more</source>
        <translation>Nein, es braucht mehr</translation>
    </message>
    <message>
        <source>The curves on the left now cross, near C = 0.093. For any σ above 0 the sum of 1/r^{1+σ} over all distances is finite. A site then has few bonds at small C, however long the chain, and its cluster stays small.</source>
        <translation>Die Kurven links schneiden sich nun, nahe C = 0,093. Für jedes σ über 0 ist die Summe von 1/r^{1+σ} über alle Abstände endlich. Ein Knoten hat dann bei kleinem C wenige Bindungen, wie lang die Kette auch ist, und sein Cluster bleibt klein.</translation>
    </message>
    <message>
        <source>Just below 1</source>
        <translation>Knapp unter 1</translation>
    </message>
    <message>
        <source>Far below 1</source>
        <translation>Weit unter 1</translation>
    </message>
    <message>
        <source>The curves cross near C = 0.66, and swap their order there. For σ below 1 the number of bonds across any point grows as a power of N, so gaps get bridged. A threshold between 0 and 1 exists only for 0 &lt; σ &lt; 1.</source>
        <translation>Die Kurven schneiden sich nahe C = 0,66 und tauschen dort ihre Reihenfolge. Für σ unter 1 wächst die Zahl der Bindungen über jeden Punkt hinweg mit einer Potenz von N, also werden Lücken überbrückt. Eine Schwelle zwischen 0 und 1 gibt es nur für 0 &lt; σ &lt; 1.</translation>
    </message>
    <message>
        <source>Only C_c</source>
        <translation>Nur C_c</translation>
    </message>
    <message>
        <source>Only 1/ν</source>
        <translation>Nur 1/ν</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beide</translation>
    </message>
    <message>
        <source>C_c doubles, from 0.176 to 0.366, while 1/ν stays near 0.35. Seen from afar, a run of bonded neighbours is just one larger site. Exponents describe the view from afar, so they ignore such details. This is called universality.</source>
        <translation>C_c verdoppelt sich von 0,176 auf 0,366, während 1/ν nahe 0,35 bleibt. Aus der Ferne ist eine Reihe gebundener Nachbarn nur ein größerer Knoten. Exponenten beschreiben den Blick aus der Ferne und übergehen solche Details. Das heißt Universalität.</translation>
    </message>
    <message>
        <source>Here neighbours bond with a chance of their own, p_1, and C sets only the longer bonds. Note C_c and 1/ν in the result box.</source>
        <translation>Hier binden Nachbarn mit eigener Wahrscheinlichkeit p_1, und C bestimmt nur die längeren Bindungen. Merken Sie sich C_c und 1/ν aus dem Ergebnisfeld.</translation>
    </message>
    <message>
        <source>Gradually</source>
        <translation>Allmählich</translation>
    </message>
    <message>
        <source>Only by a jump</source>
        <translation>Nur durch einen Sprung</translation>
    </message>
    <message>
        <source>It jumps at C_c ≈ 1.27, from 0 to nearly nine tenths of all sites. Finite chains round the jump off, and their curves steepen only with the logarithm of N. That is why C_c has a much larger error here than at smaller σ.</source>
        <translation>Er springt bei C_c ≈ 1,27 von 0 auf fast neun Zehntel aller Knoten. Endliche Ketten runden den Sprung ab, und ihre Kurven werden nur mit dem Logarithmus von N steiler. Darum hat C_c hier einen viel größeren Fehler als bei kleinerem σ.</translation>
    </message>
    <message>
        <source>Align most of them</source>
        <translation>Die meisten ausrichten</translation>
    </message>
    <message>
        <source>Mix them up</source>
        <translation>Sie durchmischen</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>One</source>
        <translation>Eine</translation>
    </message>
    <message>
        <source>One for each pair</source>
        <translation>Eine pro Paar</translation>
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
        <translation>Jeder Punkt ist das C, bei dem sich die Kurven zweier aufeinanderfolgender Größen schneiden. Die Ketten sind hier kurz, ab N = 16. Das Band ist C_c mit seinem Fehler.</translation>
    </message>
    <message>
        <source>The power at the threshold (Fig. 5)</source>
        <translation>Die Potenz an der Schwelle (Abb. 5)</translation>
    </message>
    <message>
        <source>Wait for the rings. Then switch on “Published values”, which are those of the chain.</source>
        <translation>Warten Sie auf die Ringe. Schalten Sie dann „Publizierte Werte“ ein, die der Kette.</translation>
    </message>
    <message>
        <source>In a plane of L × L sites, a pair bonds with probability C/r^{2+σ}. The paper expects that in d dimensions 1/(dν) depends on σ/d alone, and leaves the test open. The rings are being measured in the plane.</source>
        <translation>In einer Ebene aus L × L Knoten bindet ein Paar mit Wahrscheinlichkeit C/r^{2+σ}. Der Artikel erwartet, dass 1/(dν) in d Dimensionen nur von σ/d abhängt, prüft es aber nicht. Die Ringe werden in der Ebene gemessen.</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>%1 is not a whole number from %2 to %3.</source>
        <translation>%1 ist keine ganze Zahl von %2 bis %3.</translation>
    </message>
    <message>
        <source>The study has no size %1. Its sizes are %2.</source>
        <translation>Die Studie hat keine Größe %1. Ihre Größen sind %2.</translation>
    </message>
    <message>
        <source>The power must be from −%1 to %1.</source>
        <translation>Die Potenz muss zwischen −%1 und %1 liegen.</translation>
    </message>
    <message>
        <source>Each σ of a scan has its own power. Leave this option out.</source>
        <translation>Jedes σ eines Scans hat seine eigene Potenz. Lassen Sie diese Option weg.</translation>
    </message>
    <message>
        <source>Print the estimates of a saved study or scan as JSON.</source>
        <translation>Die Schätzwerte einer gespeicherten Studie oder eines Scans als JSON ausgeben.</translation>
    </message>
    <message>
        <source>Prints the threshold, the exponents and the crossings of a saved study as JSON.
For a scan they are listed under “rows”, one entry for each σ.</source>
        <translation>Gibt Schwelle, Exponenten und Schnittpunkte einer gespeicherten Studie als JSON
aus. Bei einem Scan stehen sie unter „rows“, ein Eintrag je σ.</translation>
    </message>
    <message>
        <source>Another program has written %1, so this work is kept in %2.</source>
        <translation>Ein anderes Programm hat %1 geschrieben; diese Arbeit liegt daher in %2.</translation>
    </message>
    <message>
        <source>Cannot write to standard output: %1.</source>
        <translation>Schreiben auf die Standardausgabe nicht möglich: %1.</translation>
    </message>
    <message>
        <source>Find the threshold and the exponents, and print them as JSON.</source>
        <translation>Schwelle und Exponenten bestimmen und als JSON ausgeben.</translation>
    </message>
    <message>
        <source>Usage: lrperc-cli %1 %2</source>
        <translation>Aufruf: lrperc-cli %1 %2</translation>
    </message>
    <message>
        <source>%1 is not a command. Begin with one of: %2.</source>
        <translation>%1 ist kein Befehl. Beginnen Sie mit einem von diesen: %2.</translation>
    </message>
    <message>
        <source>A file is missing. Usage: lrperc-cli %1 %2</source>
        <translation>Eine Datei fehlt. Aufruf: lrperc-cli %1 %2</translation>
    </message>
    <message>
        <source>%1 is not expected here. If it belongs to a list, put the whole list in quotation marks. Usage: lrperc-cli %2 %3</source>
        <translation>%1 wird hier nicht erwartet. Gehört es zu einer Liste, setzen Sie die ganze Liste in Anführungszeichen. Aufruf: lrperc-cli %2 %3</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe zeigen.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version zeigen.</translation>
    </message>
    <message>
        <source>Give this option once, with two dashes.</source>
        <translation>Geben Sie diese Option einmal an, mit zwei Strichen.</translation>
    </message>
    <message>
        <source>This option does not apply to “%1”. “lrperc-cli %1 --help” lists those that do.</source>
        <translation>Diese Option gilt nicht für „%1“. „lrperc-cli %1 --help“ zeigt die gültigen.</translation>
    </message>
    <message>
        <source>A command is missing.</source>
        <translation>Ein Befehl fehlt.</translation>
    </message>
    <message>
        <source>%1 is not known. Choose one of: %2.</source>
        <translation>%1 ist unbekannt. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>Print the curves or results of a saved study or scan.</source>
        <translation>Kurven oder Ergebnisse einer gespeicherten Studie oder eines Scans ausgeben.</translation>
    </message>
    <message>
        <source>Prints the curves of a saved study as CSV, or the row for each σ of a scan.</source>
        <translation>Gibt die Kurven einer gespeicherten Studie als CSV aus, bei einem Scan eine Zeile je σ.</translation>
    </message>
    <message>
        <source>curves or results (default: curves; for a scan, results).</source>
        <translation>curves oder results (Standard: curves; bei einem Scan results).</translation>
    </message>
    <message>
        <source>%1 exists already. Continue it with “lrperc-cli resume”, choose another name, or add --force to replace it.</source>
        <translation>%1 existiert bereits. Setzen Sie die Datei mit „lrperc-cli resume“ fort, wählen Sie einen anderen Namen oder ersetzen Sie sie mit --force.</translation>
    </message>
    <message>
        <source>The results so far are printed. Any earlier save of the file is intact.</source>
        <translation>Die bisherigen Ergebnisse werden ausgegeben. Ein früher gespeicherter Stand der Datei ist unversehrt.</translation>
    </message>
    <message>
        <source>The work so far is in %1; “lrperc-cli resume” continues it.</source>
        <translation>Die bisherige Arbeit liegt in %1; „lrperc-cli resume“ setzt sie fort.</translation>
    </message>
    <message>
        <source>The results so far are printed.</source>
        <translation>Die bisherigen Ergebnisse werden ausgegeben.</translation>
    </message>
    <message>
        <source>Interrupted.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Interrupted while looking for the transition, before any result.</source>
        <translation>Bei der Suche nach dem Übergang abgebrochen, vor jedem Ergebnis.</translation>
    </message>
    <message>
        <source>The language of messages: %1 (default: en).</source>
        <translation>Die Sprache der Meldungen: %1 (Standard: en).</translation>
    </message>
    <message>
        <source>This lrperc-cli was built without MPI, so every process would repeat the same work. Start one process, or build it again with Open MPI installed.</source>
        <translation>Dieses lrperc-cli wurde ohne MPI gebaut; jeder Prozess würde dieselbe Arbeit wiederholen. Starten Sie einen Prozess oder bauen Sie es mit installiertem Open MPI neu.</translation>
    </message>
    <message>
        <source>Name the file for the pooled study.</source>
        <translation>Nennen Sie die Datei für die vereinte Studie.</translation>
    </message>
    <message>
        <source>Cannot merge %1 with what comes before it. %2</source>
        <translation>%1 lässt sich nicht mit dem Vorangehenden vereinen. %2</translation>
    </message>
    <message>
        <source>%1 realizations, %2 a second</source>
        <translation>%1 Realisierungen, %2 pro Sekunde</translation>
    </message>
    <message>
        <source>Measuring from %1 to %2, sizes up to %3</source>
        <translation>Messung von %1 bis %2, Größen bis %3</translation>
    </message>
    <message>
        <source>Searching from %1 to %2, sizes up to %3</source>
        <translation>Suche von %1 bis %2, Größen bis %3</translation>
    </message>
    <message>
        <source>σ = %1, %2 of %3</source>
        <translation>σ = %1, %2 von %3</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>noch %1</translation>
    </message>
    <message>
        <source>The file holds %1 realizations already. Give the new total, which is at least that many.</source>
        <translation>Die Datei enthält bereits %1 Realisierungen. Geben Sie die neue Gesamtzahl an, also mindestens so viele.</translation>
    </message>
    <message>
        <source>The study has its %1 realizations. --realizations or --seconds adds more.</source>
        <translation>Die Studie hat ihre %1 Realisierungen. --realizations oder --seconds fügt weitere hinzu.</translation>
    </message>
    <message>
        <source>Continue a saved study or scan in place.</source>
        <translation>Eine gespeicherte Studie oder einen Scan in derselben Datei fortsetzen.</translation>
    </message>
    <message>
        <source>Simulate and print the curves as CSV.</source>
        <translation>Simulieren und die Kurven als CSV ausgeben.</translation>
    </message>
    <message>
        <source>Simulates every size at every grid point and prints the curves as CSV.
It stops at the first of --realizations and --seconds; with neither, at
10000 realizations or 10 seconds. The same seed and number of realizations
give the same output on any number of threads.</source>
        <translation>Simuliert jede Größe an jeder Stützstelle und gibt die Kurven als CSV aus.
Es endet, sobald --realizations oder --seconds erreicht ist; ohne beides nach
10000 Realisierungen oder 10 Sekunden. Gleicher Seed und gleiche Zahl von
Realisierungen ergeben bei jeder Anzahl von Threads dieselbe Ausgabe.</translation>
    </message>
    <message>
        <source>The model “%1” has no σ to scan. Use “lrperc-cli critical”.</source>
        <translation>Das Modell „%1“ hat kein σ für einen Scan. Verwenden Sie „lrperc-cli critical“.</translation>
    </message>
    <message>
        <source>A scan takes from 1 to %1 values of σ.</source>
        <translation>Ein Scan nimmt 1 bis %1 Werte von σ.</translation>
    </message>
    <message>
        <source>Find the threshold for each σ of a list, and print CSV rows.</source>
        <translation>Die Schwelle für jedes σ einer Liste bestimmen und CSV-Zeilen ausgeben.</translation>
    </message>
    <message>
        <source>Values of σ, such as 0.1,1/3,0.5 or 0.1:0.9:9 (default for the chain: the 20 of the published table).</source>
        <translation>Werte von σ, etwa 0.1,1/3,0.5 oder 0.1:0.9:9 (Vorgabe für die Kette: die 20 der publizierten Tabelle).</translation>
    </message>
    <message>
        <source>A batch is too large for an MPI message. Use more processes or fewer grid points.</source>
        <translation>Ein Arbeitspaket ist zu groß für eine MPI-Nachricht. Verwenden Sie mehr Prozesse oder weniger Stützstellen.</translation>
    </message>
    <message>
        <source>MPI rank %1 failed. %2</source>
        <translation>MPI-Rang %1 ist gescheitert. %2</translation>
    </message>
    <message>
        <source>The processes cannot reach each other, so each would repeat the same work. Start them with the mpirun of the MPI library that lrperc-cli was built with.</source>
        <translation>Die Prozesse erreichen einander nicht; jeder würde dieselbe Arbeit wiederholen. Starten Sie sie mit dem mpirun der MPI-Bibliothek, mit der lrperc-cli gebaut wurde.</translation>
    </message>
    <message>
        <source>The MPI ranks run different versions of lrperc-cli.</source>
        <translation>Die MPI-Ränge führen verschiedene Versionen von lrperc-cli aus.</translation>
    </message>
    <message>
        <source>The system: %1 (default: chain).</source>
        <translation>Das System: %1 (Standard: chain).</translation>
    </message>
    <message>
        <source>open or periodic (default: open).</source>
        <translation>open oder periodic (Standard: open).</translation>
    </message>
    <message>
        <source>Values of C, p or K: MIN:MAX:POINTS or one value (default: around the transition).</source>
        <translation>Werte von C, p oder K: MIN:MAX:POINTS oder ein Wert (Standard: um den Übergang).</translation>
    </message>
    <message>
        <source>The seed of all random numbers (default: random, and reported).</source>
        <translation>Der Seed aller Zufallszahlen (Standard: zufällig; er wird gemeldet).</translation>
    </message>
    <message>
        <source>Worker threads (default: one for each core).</source>
        <translation>Arbeitsthreads (Standard: einer je Kern).</translation>
    </message>
    <message>
        <source>Stop at exactly this many realizations or measured sweeps of each size.</source>
        <translation>Bei genau so vielen Realisierungen oder gemessenen Sweeps je Größe enden.</translation>
    </message>
    <message>
        <source>Stop after this many seconds, or a time such as 30min or 8h.</source>
        <translation>Nach so vielen Sekunden enden, oder nach einer Zeit wie 30min oder 8h.</translation>
    </message>
    <message>
        <source>Keep the work in this .lrperc file.</source>
        <translation>Die Arbeit in dieser .lrperc-Datei aufbewahren.</translation>
    </message>
    <message>
        <source>Let --output replace an existing file.</source>
        <translation>--output darf eine vorhandene Datei ersetzen.</translation>
    </message>
    <message>
        <source>Give a file name, such as study.lrperc.</source>
        <translation>Geben Sie einen Dateinamen an, etwa study.lrperc.</translation>
    </message>
    <message>
        <source>This option writes a study, such as study.lrperc. lrperc-cli prints CSV to standard output: write “&gt; curves.csv”.</source>
        <translation>Diese Option schreibt eine Studie, etwa study.lrperc. CSV gibt lrperc-cli auf die Standardausgabe aus: Schreiben Sie „&gt; curves.csv“.</translation>
    </message>
    <message>
        <source>There is no option %1 here. --help lists the options.</source>
        <translation>Hier gibt es keine Option %1. --help zeigt die Optionen.</translation>
    </message>
    <message>
        <source>A value is missing before %1.</source>
        <translation>Vor %1 fehlt ein Wert.</translation>
    </message>
    <message>
        <source>This option is given more than once, with different values.</source>
        <translation>Diese Option ist mehrmals mit verschiedenen Werten angegeben.</translation>
    </message>
    <message>
        <source>Memory ran out. Use smaller sizes or fewer threads.</source>
        <translation>Der Speicher ist erschöpft. Verwenden Sie kleinere Größen oder weniger Threads.</translation>
    </message>
    <message>
        <source>%1 is not one of the languages %2.</source>
        <translation>%1 ist keine der Sprachen %2.</translation>
    </message>
    <message>
        <source>Explorer for one-dimensional long-range percolation.</source>
        <translation>Programm zum Erkunden der eindimensionalen langreichweitigen Perkolation.</translation>
    </message>
    <message>
        <source>One of %1; the default is the system&apos;s.</source>
        <translation>Eine von %1; Vorgabe ist die des Systems.</translation>
    </message>
    <message>
        <source>Start in presentation mode.</source>
        <translation>Im Präsentationsmodus starten.</translation>
    </message>
    <message>
        <source>Save the live window as a PNG file and exit.</source>
        <translation>Das laufende Fenster als PNG-Datei speichern und beenden.</translation>
    </message>
    <message>
        <source>How long to run before the screenshot (default 2).</source>
        <translation>Laufzeit vor dem Bildschirmfoto (Standard: 2).</translation>
    </message>
    <message>
        <source>%1 exists already. Add --force to overwrite it.</source>
        <translation>%1 existiert bereits. Mit --force wird die Datei überschrieben.</translation>
    </message>
    <message>
        <source>It needs --screenshot.</source>
        <translation>Dazu ist --screenshot nötig.</translation>
    </message>
    <message>
        <source>The wait must be between 0 and %1 seconds.</source>
        <translation>Die Wartezeit muss zwischen 0 und %1 Sekunden liegen.</translation>
    </message>
    <message>
        <source>It cannot be given together with a file.</source>
        <translation>Das geht nicht zusammen mit einer Datei.</translation>
    </message>
    <message>
        <source>It cannot be given together with a lesson.</source>
        <translation>Das geht nicht zusammen mit einer Lektion.</translation>
    </message>
    <message>
        <source>%1 is not one of the lessons %2.</source>
        <translation>%1 ist keine der Lektionen %2.</translation>
    </message>
    <message>
        <source>There is no display. Use lrperc-cli, or --screenshot for a picture of the window.</source>
        <translation>Es gibt keine Anzeige. Verwenden Sie lrperc-cli oder --screenshot für ein Bild des Fensters.</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Design</translation>
    </message>
    <message>
        <source>Like the &amp;desktop</source>
        <translation>Wie der D&amp;esktop</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>D&amp;ark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>Like the &amp;system</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>A collapse needs two sizes with error bars and at least four grid points.</source>
        <translation>Ein Kollaps braucht zwei Größen mit Fehlerbalken und mindestens vier Stützstellen.</translation>
    </message>
    <message>
        <source>The fit found no collapse inside the window. Centre the window on the crossing, or start the sliders closer to a collapse.</source>
        <translation>Der Fit fand im Bereich keinen Kollaps. Zentrieren Sie den Bereich auf den Schnittpunkt oder stellen Sie die Regler näher an einen Kollaps.</translation>
    </message>
    <message>
        <source>A crossing needs at least two sizes. Add another size.</source>
        <translation>Ein Schnittpunkt braucht mindestens zwei Größen. Fügen Sie eine Größe hinzu.</translation>
    </message>
    <message>
        <source>A crossing needs a range of %1, not one value. Give a window.</source>
        <translation>Ein Schnittpunkt braucht einen Bereich von %1, nicht nur einen Wert. Geben Sie einen Bereich an.</translation>
    </message>
    <message>
        <source>There is too little data for error bars. Run for longer.</source>
        <translation>Für Fehlerbalken gibt es zu wenige Daten. Rechnen Sie länger.</translation>
    </message>
    <message>
        <source>With this power of %1 the curves do not cross in the window. Try the power %2.</source>
        <translation>Mit dieser Potenz von %1 schneiden sich die Kurven im Bereich nicht. Versuchen Sie die Potenz %2.</translation>
    </message>
    <message>
        <source>The curves do not differ significantly on both sides of a crossing. Run for longer, widen the window, or use sizes further apart.</source>
        <translation>Die Kurven unterscheiden sich nicht auf beiden Seiten eines Schnittpunkts signifikant. Rechnen Sie länger, erweitern Sie den Bereich oder wählen Sie Größen mit mehr Abstand.</translation>
    </message>
    <message>
        <source>δη needs at least three sizes with clearly different slopes. Add a size, or run for longer.</source>
        <translation>δη braucht mindestens drei Größen mit deutlich verschiedenen Steigungen. Fügen Sie eine Größe hinzu oder rechnen Sie länger.</translation>
    </message>
    <message>
        <source>1/ν needs the slopes of two curves at the threshold, and the grid or the noise hides them. Use more points around the crossing, or run for longer.</source>
        <translation>1/ν braucht die Steigungen zweier Kurven an der Schwelle, und Raster oder Rauschen verdecken sie. Setzen Sie mehr Stützstellen um den Schnittpunkt oder rechnen Sie länger.</translation>
    </message>
    <message>
        <source>The polynomial scaling fit did not converge. Use more points around the crossing.</source>
        <translation>Der polynomiale Skalenfit konvergierte nicht. Setzen Sie mehr Stützstellen um den Schnittpunkt.</translation>
    </message>
    <message>
        <source>The crossings tend to %1 = %2; the error covers the noise and the drift with size.</source>
        <translation>Die Schnittpunkte streben gegen %1 = %2; der Fehler umfasst Rauschen und die Drift mit der Größe.</translation>
    </message>
    <message>
        <source>Two sizes cannot show the drift, so the error assumes a typical one. Add a size.</source>
        <translation>Zwei Größen zeigen die Drift nicht; der Fehler nimmt daher eine typische an. Fügen Sie eine Größe hinzu.</translation>
    </message>
    <message>
        <source>Crossings mark the threshold only under the power %1, and exponents are estimated only there.</source>
        <translation>Schnittpunkte markieren die Schwelle nur bei der Potenz %1, und nur dort werden Exponenten geschätzt.</translation>
    </message>
    <message>
        <source>Give between 1 and %1 sizes, not %2.</source>
        <translation>Geben Sie 1 bis %1 Größen an, nicht %2.</translation>
    </message>
    <message>
        <source>Each size must be between %1 and %2, not %3.</source>
        <translation>Jede Größe muss zwischen %1 und %2 liegen, nicht bei %3.</translation>
    </message>
    <message>
        <source>Sizes must rise, with none given twice.</source>
        <translation>Die Größen müssen aufsteigen, ohne Wiederholung.</translation>
    </message>
    <message>
        <source>%1 must be between 0 and %2, not %3.</source>
        <translation>%1 muss zwischen 0 und %2 liegen, nicht bei %3.</translation>
    </message>
    <message>
        <source>The grid must have between 1 and %1 points, not %2.</source>
        <translation>Das Raster muss 1 bis %1 Stützstellen haben, nicht %2.</translation>
    </message>
    <message>
        <source>A range needs between 2 and %1 points.</source>
        <translation>Ein Bereich braucht 2 bis %1 Stützstellen.</translation>
    </message>
    <message>
        <source>The lower end of the range, %1, must be below its upper end, %2.</source>
        <translation>Die untere Grenze des Bereichs, %1, muss unter der oberen, %2, liegen.</translation>
    </message>
    <message>
        <source>The number of threads must be between 1 and %1, not %2.</source>
        <translation>Die Zahl der Threads muss zwischen 1 und %1 liegen, nicht bei %2.</translation>
    </message>
    <message>
        <source>The number of realizations must be between 1 and %1, not %2.</source>
        <translation>Die Zahl der Realisierungen muss zwischen 1 und %1 liegen, nicht bei %2.</translation>
    </message>
    <message>
        <source>The time must be above 0 and at most %1 seconds, not %2.</source>
        <translation>Die Zeit muss über 0 liegen und darf höchstens %1 Sekunden betragen, nicht %2.</translation>
    </message>
    <message>
        <source>With the thread count at %1 this study needs about %2 GiB of memory, and %3 GiB are available. Use smaller sizes or fewer threads.</source>
        <translation>Bei einer Threadzahl von %1 braucht diese Studie etwa %2 GiB Speicher; verfügbar sind %3 GiB. Verwenden Sie kleinere Größen oder weniger Threads.</translation>
    </message>
    <message>
        <source>%1 is not of the form MIN:MAX:POINTS, such as 0.2:0.3:65.</source>
        <translation>%1 hat nicht die Form MIN:MAX:POINTS, wie 0.2:0.3:65.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: a comma may be a decimal mark or a separator. Use decimal points, or semicolons between the values.</source>
        <translation>%1 ist mehrdeutig: Ein Komma kann Dezimal- oder Trennzeichen sein. Verwenden Sie Dezimalpunkte oder Semikolons zwischen den Werten.</translation>
    </message>
    <message>
        <source>The range %1 needs at least two points.</source>
        <translation>Der Bereich %1 braucht mindestens zwei Stützstellen.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it may be one size or several. Write a size without separators, such as 1000 or 2.5k, and put semicolons between sizes.</source>
        <translation>%1 ist mehrdeutig: Es kann eine Größe sein oder mehrere. Schreiben Sie eine Größe ohne Trennzeichen, etwa 1000 oder 2.5k, und Semikolons zwischen die Größen.</translation>
    </message>
    <message>
        <source>Give at least one size, from %1 to %2.</source>
        <translation>Geben Sie mindestens eine Größe an, von %1 bis %2.</translation>
    </message>
    <message>
        <source>Give at least one σ, from 0 to %1.</source>
        <translation>Geben Sie mindestens ein σ an, von 0 bis %1.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it may have decimals or a thousands separator. For the larger number write %2.</source>
        <translation>%1 ist mehrdeutig: Es kann Dezimalstellen oder ein Tausendertrennzeichen enthalten. Für die größere Zahl schreiben Sie %2.</translation>
    </message>
    <message>
        <source>%1 is not a number such as 0.5, 1/3 or 5e-1.</source>
        <translation>%1 ist keine Zahl wie 0.5, 1/3 oder 5e-1.</translation>
    </message>
    <message>
        <source>%1 divides by zero.</source>
        <translation>%1 teilt durch null.</translation>
    </message>
    <message>
        <source>%1 is too large or too close to zero.</source>
        <translation>%1 ist zu groß oder zu nahe an null.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it may be minutes or millions. For minutes write “min”.</source>
        <translation>%1 ist mehrdeutig: Es können Minuten oder Millionen sein. Für Minuten schreiben Sie „min“.</translation>
    </message>
    <message>
        <source>%1 is not a model. Choose one of: %2.</source>
        <translation>%1 ist kein Modell. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>%1 is not a boundary. Choose one of: %2.</source>
        <translation>%1 ist keine Randbedingung. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>Es ist ein Ordner</translation>
    </message>
    <message>
        <source>it is not a regular file</source>
        <translation>Es ist keine gewöhnliche Datei</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>Der Ordner existiert nicht</translation>
    </message>
    <message>
        <source>its name is too long</source>
        <translation>Der Name ist zu lang</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>%1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>Die Datei existiert nicht</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MiB</source>
        <translation>Die Datei überschreitet die Grenze von %1 MiB</translation>
    </message>
    <message>
        <source>The file is damaged: its brackets are nested too deeply.</source>
        <translation>Die Datei ist beschädigt: Ihre Klammern sind zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>The file is damaged: line %1 has a value that is not a finite number.</source>
        <translation>Die Datei ist beschädigt: Zeile %1 enthält einen Wert, der keine endliche Zahl ist.</translation>
    </message>
    <message>
        <source>The file is cut short: it ends in the middle of its data.</source>
        <translation>Die Datei ist abgeschnitten: Sie endet mitten in ihren Daten.</translation>
    </message>
    <message>
        <source>The file is damaged: line %1 is not valid JSON (%2).</source>
        <translation>Die Datei ist beschädigt: Zeile %1 ist kein gültiges JSON (%2).</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The file has another format: it is not an lrperc study.</source>
        <translation>Die Datei hat ein anderes Format: Sie ist keine lrperc-Studie.</translation>
    </message>
    <message>
        <source>%1 must be an object.</source>
        <translation>%1 muss ein Objekt sein.</translation>
    </message>
    <message>
        <source>%1 must be text.</source>
        <translation>%1 muss Text sein.</translation>
    </message>
    <message>
        <source>%1 must be true or false.</source>
        <translation>%1 muss true oder false sein.</translation>
    </message>
    <message>
        <source>%1 must be a finite number from %2 to %3.</source>
        <translation>%1 muss eine endliche Zahl von %2 bis %3 sein.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3.</source>
        <translation>%1 muss eine ganze Zahl von %2 bis %3 sein.</translation>
    </message>
    <message>
        <source>%1 must be the digits of a 64-bit number, in quotation marks.</source>
        <translation>%1 muss aus den Ziffern einer 64-Bit-Zahl in Anführungszeichen bestehen.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>The file is damaged: %1</source>
        <translation>Die Datei ist beschädigt: %1</translation>
    </message>
    <message>
        <source>%1 must be a list of length %2.</source>
        <translation>%1 muss eine Liste der Länge %2 sein.</translation>
    </message>
    <message>
        <source>%1 must be a list of %2 to %3 entries.</source>
        <translation>%1 muss eine Liste mit %2 bis %3 Einträgen sein.</translation>
    </message>
    <message>
        <source>The parameters differ: %1 is %2 in one study and %3 in the other. Run every part with the same %1.</source>
        <translation>Die Parameter unterscheiden sich: %1 ist %2 in der einen Studie und %3 in der anderen. Rechnen Sie jeden Teil mit demselben Wert für %1.</translation>
    </message>
    <message>
        <source>Both studies hold the realizations of seed %1, which would be counted twice. Give every part a seed of its own, and merge it once.</source>
        <translation>Beide Studien enthalten die Realisierungen von Seed %1; sie würden doppelt gezählt. Geben Sie jedem Teil einen eigenen Seed und nehmen Sie ihn nur einmal auf.</translation>
    </message>
    <message>
        <source>A study can pool at most %1 seeds.</source>
        <translation>Eine Studie kann höchstens %1 Seeds vereinen.</translation>
    </message>
    <message>
        <source>A study can hold at most %1 realizations of a size.</source>
        <translation>Eine Studie fasst höchstens %1 Realisierungen je Größe.</translation>
    </message>
    <message>
        <source>This σ has not been simulated yet. Resume the scan.</source>
        <translation>Dieses σ wurde noch nicht simuliert. Setzen Sie den Scan fort.</translation>
    </message>
    <message>
        <source>The file&apos;s parameters are not allowed. %1</source>
        <translation>Die Parameter der Datei sind unzulässig. %1</translation>
    </message>
    <message>
        <source>%1 must ascend without repeats.</source>
        <translation>%1 muss ohne Wiederholung aufsteigen.</translation>
    </message>
    <message>
        <source>%1 repeats a seed, so its realizations are counted twice.</source>
        <translation>%1 wiederholt einen Seed, dessen Realisierungen so doppelt zählen.</translation>
    </message>
    <message>
        <source>%1 has sums but no realizations.</source>
        <translation>%1 hat Summen, aber keine Realisierungen.</translation>
    </message>
    <message>
        <source>%1 is not a state of this system.</source>
        <translation>%1 ist kein Zustand dieses Systems.</translation>
    </message>
    <message>
        <source>%1 must be %2.</source>
        <translation>%1 muss %2 sein.</translation>
    </message>
    <message>
        <source>the counts in %1 do not add up to the realizations of the sources.</source>
        <translation>Die Anzahlen in %1 ergeben nicht die Realisierungen der Quellen.</translation>
    </message>
    <message>
        <source>%1 has no σ to scan.</source>
        <translation>%1 hat kein σ für einen Scan.</translation>
    </message>
    <message>
        <source>%1 holds a study of other parameters.</source>
        <translation>%1 enthält eine Studie mit anderen Parametern.</translation>
    </message>
    <message>
        <source>The file has format version %1 and this program reads up to version %2. Open it with a newer lrperc.</source>
        <translation>Die Datei hat die Formatversion %1, und dieses Programm liest bis Version %2. Öffnen Sie sie mit einem neueren lrperc.</translation>
    </message>
    <message>
        <source>%1 must be “study” or “scan”.</source>
        <translation>%1 muss „study“ oder „scan“ sein.</translation>
    </message>
    <message>
        <source>Cannot open %1. %2</source>
        <translation>%1 kann nicht geöffnet werden. %2</translation>
    </message>
    <message>
        <source>%1 holds a scan over σ, not a single study.</source>
        <translation>%1 enthält einen Scan über σ, keine einzelne Studie.</translation>
    </message>
    <message>
        <source>The study is too large for a file, which holds up to %1 MiB. Use fewer grid points, or fewer or smaller sizes.</source>
        <translation>Die Studie ist zu groß für eine Datei, die bis zu %1 MiB fasst. Verwenden Sie weniger Stützstellen oder weniger oder kleinere Größen.</translation>
    </message>
    <message>
        <source>Long-range percolation</source>
        <translation>Langreichweitige Perkolation</translation>
    </message>
    <message>
        <source>At σ = 0 a long enough chain percolates at any C above 0, so there is no threshold to find. Try a σ between 0 and 1.</source>
        <translation>Bei σ = 0 perkoliert eine genügend lange Kette bei jedem C über 0; es gibt also keine Schwelle. Versuchen Sie ein σ zwischen 0 und 1.</translation>
    </message>
    <message>
        <source>For σ ≥ 1 the chain percolates only at C = 1, so there is no threshold below it. Try a σ between 0 and 1.</source>
        <translation>Für σ ≥ 1 perkoliert die Kette erst bei C = 1; darunter gibt es keine Schwelle. Versuchen Sie ein σ zwischen 0 und 1.</translation>
    </message>
    <message>
        <source>At small σ the Q_G curves cross far from the threshold, or not at all, so C_c and 1/ν come from S alone.</source>
        <translation>Bei kleinem σ schneiden sich die Q_G-Kurven fern der Schwelle oder gar nicht; C_c und 1/ν stammen daher nur aus S.</translation>
    </message>
    <message>
        <source>Near σ = 1/3 logarithmic corrections bias every estimate of 1/ν; its error has been widened.</source>
        <translation>Nahe σ = 1/3 verzerren logarithmische Korrekturen jeden Schätzwert von 1/ν; sein Fehler wurde vergrößert.</translation>
    </message>
    <message>
        <source>Long-range Ising chain</source>
        <translation>Langreichweitige Ising-Kette</translation>
    </message>
    <message>
        <source>At σ = 0 a long enough chain orders at any K above 0, so there is no transition to find. Try a σ above 0 and up to 1.</source>
        <translation>Bei σ = 0 ordnet sich eine genügend lange Kette bei jedem K über 0; es gibt also keinen Übergang. Versuchen Sie ein σ über 0 bis 1.</translation>
    </message>
    <message>
        <source>For σ &gt; 1 the Ising chain orders at no finite K. Try a σ above 0 and up to 1.</source>
        <translation>Für σ &gt; 1 ordnet sich die Ising-Kette bei keinem endlichen K. Versuchen Sie ein σ über 0 bis 1.</translation>
    </message>
    <message>
        <source>In and near the mean-field range, σ &lt; 1/2, crossings of the Binder ratio drift strongly, so K_c and 1/ν come from χ alone.</source>
        <translation>Im und nahe dem Molekularfeldbereich σ &lt; 1/2 driften die Schnittpunkte des Binder-Verhältnisses stark; K_c und 1/ν stammen daher nur aus χ.</translation>
    </message>
    <message>
        <source>Near σ = 1/2, where mean field ends, logarithmic corrections bias every estimate of 1/ν; its error has been widened. At small sizes they also raise δη.</source>
        <translation>Nahe σ = 1/2, wo der Molekularfeldbereich endet, verzerren logarithmische Korrekturen jeden Schätzwert von 1/ν; sein Fehler wurde vergrößert. Bei kleinen Größen erhöhen sie auch δη.</translation>
    </message>
    <message>
        <source>Close to σ = 1 the curves approach their limit only logarithmically; the errors have been widened.</source>
        <translation>Nahe σ = 1 nähern sich die Kurven ihrem Grenzwert nur logarithmisch; die Fehler wurden vergrößert.</translation>
    </message>
    <message>
        <source>Square-lattice percolation</source>
        <translation>Perkolation im Quadratgitter</translation>
    </message>
    <message>
        <source>Time to draw one realization</source>
        <translation>Zeit für eine Realisierung</translation>
    </message>
    <message>
        <source>Timing…</source>
        <translation>Messung läuft…</translation>
    </message>
    <message>
        <source>Both methods are timed now, on one core of this computer. The lines grow as N and as N^2.</source>
        <translation>Beide Methoden werden jetzt auf einem Kern dieses Rechners gestoppt. Die Linien wachsen wie N und wie N^2.</translation>
    </message>
    <message>
        <source>sites N</source>
        <translation>Knoten N</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>skip sampling</source>
        <translation>mit Sprüngen</translation>
    </message>
    <message>
        <source>scan of all pairs</source>
        <translation>Paar für Paar</translation>
    </message>
    <message>
        <source>Skipping is %1× as fast at N = %2</source>
        <translation>Springen ist %1× so schnell bei N = %2</translation>
    </message>
    <message>
        <source>An image of %1 × %2 pixels is too large. Lower the size or the resolution.</source>
        <translation>Ein Bild von %1 × %2 Pixeln ist zu groß. Verringern Sie Größe oder Auflösung.</translation>
    </message>
    <message>
        <source>samples: %1</source>
        <translation>Stichproben: %1</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>gemessen</translation>
    </message>
    <message>
        <source>Cluster sizes</source>
        <translation>Clustergrößen</translation>
    </message>
    <message>
        <source>n_s is the number of clusters of size s for each site. At the threshold it follows a power law; below, it is cut off, and above, the giant cluster stands apart on the right.</source>
        <translation>n_s ist die Zahl der Cluster der Größe s je Knoten. An der Schwelle folgt sie einem Potenzgesetz; darunter bricht sie ab, und darüber steht der Riesencluster rechts für sich.</translation>
    </message>
    <message>
        <source>cluster size s</source>
        <translation>Clustergröße s</translation>
    </message>
    <message>
        <source>critical slope −%1</source>
        <translation>kritische Steigung −%1</translation>
    </message>
    <message>
        <source>Lengths of candidate bonds</source>
        <translation>Längen der Bindungskandidaten</translation>
    </message>
    <message>
        <source>Bond lengths</source>
        <translation>Bindungslängen</translation>
    </message>
    <message>
        <source>The number of bonds of length r for each site. The line is exact: the probability of a bond times the number of pairs that far apart, which falls to zero at the full length of an open chain.</source>
        <translation>Die Zahl der Bindungen der Länge r je Knoten. Die Linie ist exakt: die Wahrscheinlichkeit einer Bindung mal die Zahl der Paare in diesem Abstand, die bei der vollen Länge einer offenen Kette auf null fällt.</translation>
    </message>
    <message>
        <source>bond length r</source>
        <translation>Bindungslänge r</translation>
    </message>
    <message>
        <source>bonds per site</source>
        <translation>Bindungen je Knoten</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>exakt</translation>
    </message>
    <message>
        <source>Draw candidates</source>
        <translation>Kandidaten ziehen</translation>
    </message>
    <message>
        <source>Keep equal spins</source>
        <translation>Gleiche Spins behalten</translation>
    </message>
    <message>
        <source>Colour clusters</source>
        <translation>Cluster färben</translation>
    </message>
    <message>
        <source>Flip clusters</source>
        <translation>Cluster drehen</translation>
    </message>
    <message>
        <source>candidate bonds: %1</source>
        <translation>Kandidaten: %1</translation>
    </message>
    <message>
        <source>kept: %1</source>
        <translation>behalten: %1</translation>
    </message>
    <message>
        <source>dropped: %1</source>
        <translation>verworfen: %1</translation>
    </message>
    <message>
        <source>clusters: %1</source>
        <translation>Cluster: %1</translation>
    </message>
    <message>
        <source>largest: %1</source>
        <translation>größter: %1</translation>
    </message>
    <message>
        <source>flipped: %1 of %2</source>
        <translation>gedreht: %1 von %2</translation>
    </message>
    <message>
        <source>Update %1</source>
        <translation>Update %1</translation>
    </message>
    <message>
        <source>Whole lattice</source>
        <translation>Ganzes Gitter</translation>
    </message>
    <message>
        <source>Possible bonds</source>
        <translation>Mögliche Bindungen</translation>
    </message>
    <message>
        <source>the likelier, the wider</source>
        <translation>je wahrscheinlicher, desto breiter</translation>
    </message>
    <message>
        <source>This realization</source>
        <translation>Diese Realisierung</translation>
    </message>
    <message>
        <source>largest cluster: %1 of %2</source>
        <translation>größter Cluster: %1 von %2</translation>
    </message>
    <message>
        <source>bonds: %1</source>
        <translation>Bindungen: %1</translation>
    </message>
    <message>
        <source>Length %1: open with probability %2</source>
        <translation>Länge %1: offen mit Wahrscheinlichkeit %2</translation>
    </message>
    <message>
        <source>Spin up</source>
        <translation>Spin auf</translation>
    </message>
    <message>
        <source>Spin down</source>
        <translation>Spin ab</translation>
    </message>
    <message>
        <source>Lone site</source>
        <translation>Einzelner Knoten</translation>
    </message>
    <message>
        <source>Largest cluster: %1 sites (%2%)</source>
        <translation>Größter Cluster: %1 Knoten (%2 %)</translation>
    </message>
    <message>
        <source>Cluster of %1 sites (%2%)</source>
        <translation>Cluster aus %1 Knoten (%2 %)</translation>
    </message>
    <message>
        <source>The curves appear with the first realizations.</source>
        <translation>Die Kurven erscheinen mit den ersten Realisierungen.</translation>
    </message>
    <message>
        <source>Mismatch: %1 % (smaller is better)</source>
        <translation>Abweichung: %1 % (kleiner ist besser)</translation>
    </message>
    <message>
        <source>No two curves overlap</source>
        <translation>Keine zwei Kurven überlappen</translation>
    </message>
    <message>
        <source>crossing</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>Crossing of %1 = %2 and %3</source>
        <translation>Schnittpunkt von %1 = %2 und %3</translation>
    </message>
    <message>
        <source>Last crossing: %1</source>
        <translation>Letzter Schnittpunkt: %1</translation>
    </message>
    <message>
        <source>No clear crossing yet</source>
        <translation>Noch kein klarer Schnittpunkt</translation>
    </message>
    <message>
        <source>No crossing</source>
        <translation>Kein Schnittpunkt</translation>
    </message>
    <message>
        <source>Click to leave out %1 = %2</source>
        <translation>Klicken, um %1 = %2 wegzulassen</translation>
    </message>
    <message>
        <source>fitted drift</source>
        <translation>gefittete Drift</translation>
    </message>
    <message>
        <source>%1 (mean of the pair)</source>
        <translation>%1 (Mittel des Paars)</translation>
    </message>
    <message>
        <source>%1 at the crossing</source>
        <translation>%1 am Schnittpunkt</translation>
    </message>
    <message>
        <source>Schulman&apos;s bound</source>
        <translation>Schulman-Schranke</translation>
    </message>
    <message>
        <source>mean field</source>
        <translation>Molekularfeld</translation>
    </message>
    <message>
        <source>ε-expansion</source>
        <translation>ε-Entwicklung</translation>
    </message>
    <message>
        <source>effective dimension (from ν_{SR})</source>
        <translation>effektive Dimension (aus ν_{SR})</translation>
    </message>
    <message>
        <source>near σ = 1</source>
        <translation>nahe σ = 1</translation>
    </message>
    <message>
        <source>Click to explore this σ</source>
        <translation>Klicken, um dieses σ zu erkunden</translation>
    </message>
    <message>
        <source>published (Table I)</source>
        <translation>publiziert (Tabelle I)</translation>
    </message>
    <message>
        <source>this scan</source>
        <translation>dieser Scan</translation>
    </message>
    <message>
        <source>this scan, from %1</source>
        <translation>dieser Scan, aus %1</translation>
    </message>
    <message>
        <source>The points appear during a scan.</source>
        <translation>Die Punkte erscheinen während eines Scans.</translation>
    </message>
    <message>
        <source>exact: %1</source>
        <translation>exakt: %1</translation>
    </message>
    <message>
        <source>No threshold</source>
        <translation>Keine Schwelle</translation>
    </message>
    <message>
        <source>No clear crossing</source>
        <translation>Kein klarer Schnittpunkt</translation>
    </message>
    <message>
        <source>The grid or the noise hides the slopes at the threshold, so a fit would have no honest error. Use more points around the crossing, or run for longer.</source>
        <translation>Das Raster oder das Rauschen verdeckt die Steigungen an der Schwelle; ein Fit hätte keinen verlässlichen Fehler. Nehmen Sie mehr Punkte um den Schnittpunkt, oder rechnen Sie länger.</translation>
    </message>
    <message>
        <source>The threshold lies between %1 = %2 and %3.</source>
        <translation>Die Schwelle liegt zwischen %1 = %2 und %3.</translation>
    </message>
    <message>
        <source>The threshold lies below %1 = %2.</source>
        <translation>Die Schwelle liegt unter %1 = %2.</translation>
    </message>
    <message>
        <source>The threshold lies above %1 = %2.</source>
        <translation>Die Schwelle liegt über %1 = %2.</translation>
    </message>
    <message>
        <source>Run the grid %1 to settle it.</source>
        <translation>Das Raster %1 klärt es.</translation>
    </message>
    <message>
        <source>The grid is too coarse to follow the curves where they cross.</source>
        <translation>Das Raster ist zu grob, um den Kurven am Schnittpunkt zu folgen.</translation>
    </message>
    <message>
        <source>The curves cross, but noise and the drift with size hide where. Run for longer, or use larger sizes.</source>
        <translation>Die Kurven schneiden sich, aber Rauschen und die Drift mit der Größe verdecken, wo. Rechnen Sie länger, oder nehmen Sie größere Systeme.</translation>
    </message>
    <message>
        <source>The coarse grid widens the error. The grid %1 would do better.</source>
        <translation>Das grobe Raster vergrößert den Fehler. Das Raster %1 wäre besser.</translation>
    </message>
    <message>
        <source>With this power of %1 the crossings do not mark the threshold. Try the power %2.</source>
        <translation>Mit dieser Potenz von %1 zeigen die Schnittpunkte nicht die Schwelle an. Versuchen Sie die Potenz %2.</translation>
    </message>
    <message>
        <source>The system would not start another thread. Use fewer threads.</source>
        <translation>Das System hat keinen weiteren Thread gestartet. Nehmen Sie weniger Threads.</translation>
    </message>
    <message>
        <source>This step failed through a fault in lrperc, not in your input. Please report the settings that led to it.</source>
        <translation>Dieser Schritt scheiterte an einem Fehler in lrperc, nicht an Ihrer Eingabe. Bitte melden Sie die Einstellungen, die dazu geführt haben.</translation>
    </message>
    <message>
        <source>With so few realizations (%1) the errors are rough. Run at least %2.</source>
        <translation>Mit so wenigen Realisierungen (%1) sind die Fehler nur grob. Rechnen Sie mindestens %2.</translation>
    </message>
    <message>
        <source>%1 is impossible: at size %2 this bin&apos;s sum of %3 must be from %4 to %5, not %6.</source>
        <translation>%1 ist unmöglich: Bei Größe %2 muss die Summe von %3 in diesem Bin zwischen %4 und %5 liegen, nicht bei %6.</translation>
    </message>
    <message>
        <source>So close to σ = 1 sizes converge only logarithmically and their curves merge rather than cross, so no value is given. Use σ up to 0.995.</source>
        <translation>So nahe an σ = 1 konvergieren die Größen nur logarithmisch, und ihre Kurven verschmelzen, statt sich zu schneiden; daher wird kein Wert angegeben. Nehmen Sie σ bis 0,995.</translation>
    </message>
    <message>
        <source>At σ = 1 the Ising chain has a transition at finite K, but of the Kosterlitz-Thouless kind: curves merge rather than cross, and sizes converge only logarithmically, so no value is given. Use σ below 1.</source>
        <translation>Bei σ = 1 hat die Ising-Kette einen Übergang bei endlichem K, aber vom Kosterlitz-Thouless-Typ: Die Kurven verschmelzen, statt sich zu schneiden, und die Größen konvergieren nur logarithmisch; daher wird kein Wert angegeben. Nehmen Sie σ unter 1.</translation>
    </message>
    <message>
        <source>Schulman proved that it cannot lie below 1/(2ζ(1+σ)).</source>
        <translation>Schulman bewies, dass sie nicht unter 1/(2ζ(1+σ)) liegen kann.</translation>
    </message>
    <message>
        <source>The effective-dimension curve is built on the short-range exponents ν_{SR} in 2 to 6 dimensions: 4/3, 0.8764, 0.6845, 0.5737 and 1/2.</source>
        <translation>Die Kurve der effektiven Dimension beruht auf den kurzreichweitigen Exponenten ν_{SR} in 2 bis 6 Dimensionen: 4/3; 0,8764; 0,6845; 0,5737 und 1/2.</translation>
    </message>
    <message>
        <source>Pool independent studies, or scans, into one.</source>
        <translation>Unabhängige Studien oder Scans zusammenführen.</translation>
    </message>
    <message>
        <source>Pools studies that have the same parameters and different seeds, giving every
realization the same weight, and prints the pooled curves as CSV.
Scans are united row by row, and their rows are printed.</source>
        <translation>Führt Studien mit gleichen Parametern und verschiedenen Seeds zusammen, wobei jede
Realisierung gleich viel zählt, und gibt die Kurven als CSV aus.
Scans werden Zeile für Zeile vereinigt, und ihre Zeilen werden ausgegeben.</translation>
    </message>
    <message>
        <source>Leave these sizes out of the analysis; “none” takes all back in.</source>
        <translation>Diese Größen aus der Auswertung lassen; „none“ nimmt alle wieder auf.</translation>
    </message>
    <message>
        <source>Cross S·N^X, or χ·N^X, in place of the model&apos;s own power, which is “default”.</source>
        <translation>S·N^X oder χ·N^X schneiden, statt mit der Potenz des Modells, die „default“ heißt.</translation>
    </message>
    <message>
        <source>In place of --realizations, a number for each of --sizes, smallest size first.</source>
        <translation>Statt --realizations eine Anzahl für jede Größe in --sizes, die kleinste Größe zuerst.</translation>
    </message>
    <message>
        <source>Give this option or --counts, not both.</source>
        <translation>Geben Sie diese Option oder --counts an, nicht beide.</translation>
    </message>
    <message>
        <source>Give --sizes, and one count for each size, with commas between.</source>
        <translation>Geben Sie --sizes an und für jede Größe eine Anzahl, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>Every σ has had its time or its realizations. --realizations or --seconds adds more.</source>
        <translation>Jedes σ hat seine Zeit oder seine Realisierungen gehabt. --realizations oder --seconds fügt mehr hinzu.</translation>
    </message>
    <message>
        <source>The model “%1” has no %2. Leave this option out.</source>
        <translation>Das Modell „%1“ hat kein %2. Lassen Sie diese Option weg.</translation>
    </message>
    <message>
        <source>%1 must be between %2 and %3, not %4.</source>
        <translation>%1 muss zwischen %2 und %3 liegen, nicht bei %4.</translation>
    </message>
    <message>
        <source>%1 goes from %2 to %3.</source>
        <translation>%1 reicht von %2 bis %3.</translation>
    </message>
    <message>
        <source>Runs on different windows together give %1; the error covers the noise and the drift with size.</source>
        <translation>Läufe auf verschiedenen Bereichen ergeben zusammen %1; der Fehler umfasst das Rauschen und die Drift mit der Größe.</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>nicht angegeben</translation>
    </message>
    <message>
        <source>A scan holds at most %1 studies. With the same --grid and --sizes, those of one σ become one.</source>
        <translation>Ein Scan fasst höchstens %1 Studien. Mit gleichem --grid und --sizes werden die eines σ zu einer.</translation>
    </message>
    <message>
        <source>One is a scan over σ, and the other a single study.</source>
        <translation>Das eine ist ein Scan über σ, das andere eine einzelne Studie.</translation>
    </message>
    <message>
        <source>Sites a distance r apart are coupled in proportion to 1/r^{1+σ}: the smaller σ, the longer the range. The box takes 0 to 4, and fractions such as 1/3.</source>
        <translation>Knoten im Abstand r sind proportional zu 1/r^{1+σ} gekoppelt: Je kleiner σ, desto größer die Reichweite. Das Feld nimmt 0 bis 4 und Brüche wie 1/3.</translation>
    </message>
    <message>
        <source>long range</source>
        <translation>langreichweitig</translation>
    </message>
    <message>
        <source>no transition</source>
        <translation>kein Übergang</translation>
    </message>
    <message>
        <source>not percolating</source>
        <translation>perkoliert nicht</translation>
    </message>
    <message>
        <source>percolating</source>
        <translation>perkoliert</translation>
    </message>
    <message>
        <source>disordered</source>
        <translation>ungeordnet</translation>
    </message>
    <message>
        <source>magnetized</source>
        <translation>magnetisiert</translation>
    </message>
    <message>
        <source>%1 (picture)</source>
        <translation>%1 (Bild)</translation>
    </message>
    <message>
        <source>share of all sites</source>
        <translation>Anteil aller Knoten</translation>
    </message>
    <message>
        <source>How much the largest cluster holds</source>
        <translation>Wie viel der größte Cluster umfasst</translation>
    </message>
    <message>
        <source>%1 is the largest size of this model.</source>
        <translation>%1 ist die größte Größe dieses Modells.</translation>
    </message>
    <message>
        <source>Decay of bonds with length, σ</source>
        <translation>Abfall mit der Bindungslänge, σ</translation>
    </message>
    <message>
        <source>Chance that neighbours bond, %1</source>
        <translation>Bindungschance der Nachbarn, %1</translation>
    </message>
    <message>
        <source>Mean cluster size S, rescaled</source>
        <translation>Mittlere Clustergröße S, skaliert</translation>
    </message>
    <message>
        <source>How much one cluster dominates, Q_G</source>
        <translation>Wie sehr ein Cluster dominiert, Q_G</translation>
    </message>
    <message>
        <source>A giant cluster first appears at the threshold</source>
        <translation>Ein Riesencluster entsteht an der Schwelle</translation>
    </message>
    <message>
        <source>Clusters stay small, however large the system.</source>
        <translation>Cluster bleiben klein, wie groß das System auch ist.</translation>
    </message>
    <message>
        <source>There are clusters of all sizes, and a giant one is just forming.</source>
        <translation>Es gibt Cluster jeder Größe, und ein riesiger entsteht gerade.</translation>
    </message>
    <message>
        <source>One giant cluster holds a fixed share of all sites.</source>
        <translation>Ein Riesencluster enthält einen festen Anteil aller Knoten.</translation>
    </message>
    <message>
        <source>Even rare bonds make a giant cluster in a long enough chain.</source>
        <translation>In langen Ketten bilden schon seltene Bindungen einen Riesencluster.</translation>
    </message>
    <message>
        <source>A long chain falls into pieces unless all neighbours bond.</source>
        <translation>Eine lange Kette zerfällt, wenn nicht alle Nachbarn verbunden sind.</translation>
    </message>
    <message>
        <source>Coupling between spins, %1</source>
        <translation>Kopplung zwischen Spins, %1</translation>
    </message>
    <message>
        <source>Response to a field χ, rescaled</source>
        <translation>Antwort auf ein Feld χ, skaliert</translation>
    </message>
    <message>
        <source>How ordered the spins are, B</source>
        <translation>Wie geordnet die Spins sind, B</translation>
    </message>
    <message>
        <source>The spins begin to line up at the threshold</source>
        <translation>Die Spins beginnen sich auszurichten an der Schwelle</translation>
    </message>
    <message>
        <source>Up and down spins cancel, so there is no magnet.</source>
        <translation>Die Spins heben einander auf, es gibt keinen Magneten.</translation>
    </message>
    <message>
        <source>Aligned regions of all sizes come and go.</source>
        <translation>Ausgerichtete Gebiete jeder Größe kommen und gehen.</translation>
    </message>
    <message>
        <source>Most spins point the same way: the chain is a magnet.</source>
        <translation>Die meisten Spins zeigen in eine Richtung: ein Magnet.</translation>
    </message>
    <message>
        <source>Even a weak coupling lines up the spins of a long enough chain.</source>
        <translation>Schon schwache Kopplung richtet die Spins langer Ketten aus.</translation>
    </message>
    <message>
        <source>A long chain breaks into up and down regions at any coupling.</source>
        <translation>Eine lange Kette zerfällt bei jeder Kopplung in Domänen.</translation>
    </message>
    <message>
        <source>Below the threshold</source>
        <translation>Unter der Schwelle</translation>
    </message>
    <message>
        <source>Near the threshold</source>
        <translation>Nahe der Schwelle</translation>
    </message>
    <message>
        <source>Above the threshold</source>
        <translation>Über der Schwelle</translation>
    </message>
    <message>
        <source>Threshold not known yet</source>
        <translation>Schwelle noch unbekannt</translation>
    </message>
    <message>
        <source>The curves do not yet tell on which side the picture lies.</source>
        <translation>Die Kurven zeigen noch nicht, auf welcher Seite das Bild liegt.</translation>
    </message>
    <message>
        <source>largest cluster</source>
        <translation>größter Cluster</translation>
    </message>
    <message>
        <source>other clusters</source>
        <translation>andere Cluster</translation>
    </message>
    <message>
        <source>lone sites</source>
        <translation>einzelne Knoten</translation>
    </message>
    <message>
        <source>A cluster spans both ways</source>
        <translation>Ein Cluster verbindet alle Ränder</translation>
    </message>
    <message>
        <source>A cluster spans top to bottom</source>
        <translation>Ein Cluster verbindet oben und unten</translation>
    </message>
    <message>
        <source>A cluster spans left to right</source>
        <translation>Ein Cluster verbindet links und rechts</translation>
    </message>
    <message>
        <source>No cluster spans the lattice</source>
        <translation>Kein Cluster durchspannt das Gitter</translation>
    </message>
    <message>
        <source>%1 was made by the method “%2”, and a file keeps its method.</source>
        <translation>%1 entstand mit der Methode „%2“, und eine Datei behält ihre Methode.</translation>
    </message>
    <message>
        <source>A cluster feeds every smaller cut-off too, so the counts cannot rise.</source>
        <translation>Ein Cluster zählt auch für jede kleinere Abbruchgröße; die Anzahlen können daher nicht steigen.</translation>
    </message>
    <message>
        <source>Growth applies to the percolation chain alone. For the model “%1” use the crossings (--method crossing).</source>
        <translation>Das Wachstum gilt nur für die Perkolationskette. Nehmen Sie für das Modell „%1“ die Schnittpunkte (--method crossing).</translation>
    </message>
    <message>
        <source>Clusters grow on the infinite chain, which has no boundary. Leave this option out.</source>
        <translation>Cluster wachsen auf der unendlichen Kette, die keinen Rand hat. Lassen Sie diese Option weg.</translation>
    </message>
    <message>
        <source>A collapse is fitted to the crossings, not to growth.</source>
        <translation>Ein Kollaps wird an die Schnittpunkte gefittet, nicht an das Wachstum.</translation>
    </message>
    <message>
        <source>1/ν needs three cut-offs with clear slopes at the threshold. Add a cut-off, use more points around the crossing, or run for longer.</source>
        <translation>1/ν braucht drei Abbruchgrößen mit klaren Steigungen an der Schwelle. Fügen Sie eine hinzu, nehmen Sie mehr Punkte um den Schnittpunkt, oder rechnen Sie länger.</translation>
    </message>
    <message>
        <source>Above σ = 0.9 growth is weak: nearly every cluster is large, and the drift fades slowly. The crossings (--method crossing) do better here.</source>
        <translation>Über σ = 0,9 ist das Wachstum schwach: Fast jeder Cluster ist groß, und die Drift klingt langsam ab. Die Schnittpunkte (--method crossing) sind hier besser.</translation>
    </message>
    <message>
        <source>So close to σ = 1 growth cannot tell the threshold from its drift, so no value is given. Use the crossings (--method crossing).</source>
        <translation>So nahe an σ = 1 kann das Wachstum die Schwelle nicht von ihrer Drift trennen; daher wird kein Wert angegeben. Nehmen Sie die Schnittpunkte (--method crossing).</translation>
    </message>
    <message>
        <source>cut-off n</source>
        <translation>Abbruchgröße n</translation>
    </message>
    <message>
        <source>Level at C_c, falling below, rising above</source>
        <translation>Waagrecht bei C_c, darunter fallend, darüber steigend</translation>
    </message>
    <message>
        <source>Growth takes η as given. Only the crossings measure it.</source>
        <translation>Das Wachstum setzt η voraus. Nur die Schnittpunkte messen es.</translation>
    </message>
    <message>
        <source>growth</source>
        <translation>Wachstum</translation>
    </message>
    <message>
        <source>crossings</source>
        <translation>Schnittpunkte</translation>
    </message>
    <message>
        <source>Numbers of sites, or sides of the square or plane, such as 1k,4k,16k (default: those of the model).</source>
        <translation>Knotenzahlen oder Seitenlängen des Quadrats oder der Ebene, etwa 1k,4k,16k (Standard: die des Modells).</translation>
    </message>
    <message>
        <source>Bonds or couplings fall as 1/r^(d+σ) in d dimensions; from 0 to 4 (default: 0.5; 0.75 for ising; 1 for plane).</source>
        <translation>Bindungen oder Kopplungen fallen in d Dimensionen wie 1/r^(d+σ); von 0 bis 4 (Standard: 0.5; 0.75 für ising; 1 für plane).</translation>
    </message>
    <message>
        <source>Near σ = 2/3 logarithmic corrections bias every estimate of 1/ν; its error has been widened.</source>
        <translation>Nahe σ = 2/3 verzerren logarithmische Korrekturen jeden Schätzwert von 1/ν; sein Fehler wurde vergrößert.</translation>
    </message>
    <message>
        <source>For σ from 1.5 to 3 the power of L by which S grows is in dispute, or shows only in far larger planes. So C_c comes from Q_G, which needs no power. No η is given, and the error of 1/ν has been widened.</source>
        <translation>Für σ von 1,5 bis 3 ist die Potenz von L, mit der S wächst, umstritten oder zeigt sich erst in weit größeren Ebenen. Daher stammt C_c aus Q_G, das keine Potenz braucht. η wird nicht angegeben, und der Fehler von 1/ν wurde vergrößert.</translation>
    </message>
    <message>
        <source>Long-range percolation in a plane</source>
        <translation>Langreichweitige Perkolation in 2D</translation>
    </message>
    <message>
        <source>Sites a distance r apart bond in proportion to 1/r^{2+σ}: the smaller σ, the longer the range. The box takes 0 to 4, and fractions such as 2/3.</source>
        <translation>Knoten im Abstand r verbinden sich proportional zu 1/r^{2+σ}: Je kleiner σ, desto größer die Reichweite. Das Feld nimmt 0 bis 4 und Brüche wie 2/3.</translation>
    </message>
    <message>
        <source>At σ = 0 a large enough plane percolates at any C above 0, so there is no threshold to find. Try a σ above 0.</source>
        <translation>Bei σ = 0 perkoliert eine genügend große Ebene bei jedem C über 0, also gibt es keine Schwelle zu finden. Versuchen Sie ein σ über 0.</translation>
    </message>
    <message>
        <source>Even rare bonds make a giant cluster in a large enough plane.</source>
        <translation>Schon seltene Bindungen bilden in einer genügend großen Ebene einen Riesencluster.</translation>
    </message>
    <message>
        <source>one bond per site</source>
        <translation>eine Bindung je Knoten</translation>
    </message>
    <message>
        <source>It cannot lie below the C at which a site has one bond on average.</source>
        <translation>Sie kann nicht unter dem C liegen, bei dem ein Knoten im Mittel eine Bindung hat.</translation>
    </message>
    <message>
        <source>square lattice</source>
        <translation>Quadratgitter</translation>
    </message>
    <message>
        <source>disputed</source>
        <translation>umstritten</translation>
    </message>
    <message>
        <source>short range</source>
        <translation>kurzreichweitig</translation>
    </message>
    <message>
        <source>The number of bonds for each site whose length, rounded to a whole number, is r. The line is exact. It is uneven because some lengths are more common on a lattice than others.</source>
        <translation>Die Zahl der Bindungen je Knoten, deren auf eine ganze Zahl gerundete Länge r ist. Die Linie ist exakt. Sie ist uneben, weil manche Längen auf einem Gitter häufiger sind als andere.</translation>
    </message>
    <message>
        <source>Some long bonds drawn</source>
        <translation>Lange Bindungen in Auswahl</translation>
    </message>
    <message>
        <source>chain, published (Table I)</source>
        <translation>Kette, publiziert (Tabelle I)</translation>
    </message>
    <message>
        <source>chain, d = 1</source>
        <translation>Kette, d = 1</translation>
    </message>
    <message>
        <source>plane, d = 2</source>
        <translation>Ebene, d = 2</translation>
    </message>
    <message>
        <source>The jump tends to %1 = %2; the error covers the noise and the logarithmic drift with size.</source>
        <translation>Der Sprung strebt gegen %1 = %2; der Fehler umfasst Rauschen und die logarithmische Drift mit der Größe.</translation>
    </message>
    <message>
        <source>With p_1 = 1 all neighbours bond, so the chain is one cluster at every C and has no threshold. Try a smaller p_1.</source>
        <translation>Bei p_1 = 1 sind alle Nachbarn verbunden; die Kette ist bei jedem C ein einziger Cluster und hat keine Schwelle. Versuchen Sie ein kleineres p_1.</translation>
    </message>
    <message>
        <source>For σ &gt; 1 nothing percolates until pairs two sites apart are certain to bond, at C = %1, so there is no threshold below it. Try a σ up to 1.</source>
        <translation>Für σ &gt; 1 perkoliert nichts, bis Paare im Abstand zwei bei C = %1 sicher verbunden sind; darunter gibt es keine Schwelle. Versuchen Sie ein σ bis 1.</translation>
    </message>
    <message>
        <source>For the chain: neighbours bond with this chance, from 0 to 1, and C goes up to 2^(1+σ) (default: they bond with the chance C).</source>
        <translation>Für die Kette: Nachbarn verbinden sich mit dieser Chance, von 0 bis 1, und C reicht bis 2^(1+σ) (Standard: mit der Chance C).</translation>
    </message>
    <message>
        <source>Neighbours bond with the fixed chance p_1, and C sets only the longer bonds. That moves the threshold, and gives σ = 1 one too.</source>
        <translation>Nachbarn verbinden sich mit der festen Chance p_1, und C bestimmt nur die längeren Bindungen. Das verschiebt die Schwelle und gibt auch σ = 1 eine.</translation>
    </message>
    <message>
        <source>Neighbours have their own chance</source>
        <translation>Eigene Chance für Nachbarn</translation>
    </message>
    <message>
        <source>At σ = 1 the largest cluster&apos;s share jumps, so there is no exponent 1/ν and no collapse. C_c is where C·S/N reaches 1, taken to infinite N.</source>
        <translation>Bei σ = 1 springt der Anteil des größten Clusters; es gibt daher keinen Exponenten 1/ν und keinen Kollaps. C_c ist die Stelle, an der C·S/N den Wert 1 erreicht, extrapoliert auf unendliches N.</translation>
    </message>
    <message>
        <source>Aizenman and Newman proved that on the infinite chain the share jumps at the threshold, from 0 to at least 1/√C.</source>
        <translation>Aizenman und Newman bewiesen, dass der Anteil auf der unendlichen Kette an der Schwelle springt, von 0 auf mindestens 1/√C.</translation>
    </message>
    <message>
        <source>Strength of the longer bonds, %1</source>
        <translation>Stärke der längeren Bindungen, %1</translation>
    </message>
    <message>
        <source>In a long chain, the giant cluster appears here with a jump.</source>
        <translation>In einer langen Kette entsteht der Riesencluster hier mit einem Sprung.</translation>
    </message>
    <message>
        <source>All neighbours bond, so the chain is always one cluster.</source>
        <translation>Alle Nachbarn sind verbunden, die Kette ist stets ein Cluster.</translation>
    </message>
    <message>
        <source>A long chain falls into pieces unless all second neighbours bond.</source>
        <translation>Eine lange Kette zerfällt, außer alle übernächsten Nachbarn sind verbunden.</translation>
    </message>
    <message>
        <source>With p_1 above 0.95 runs of neighbours are as long as the cut-offs that growth starts from, so no value is given. Use the crossings (--method crossing).</source>
        <translation>Bei p_1 über 0,95 sind Reihen verbundener Nachbarn so lang wie die Abbruchgrößen, mit denen das Wachstum beginnt; daher wird kein Wert angegeben. Verwenden Sie die Schnittpunkte (--method crossing).</translation>
    </message>
    <message>
        <source>Sizes below %1 are too small for this system, and are left out.</source>
        <translation>Größen unter %1 sind für dieses System zu klein und bleiben unberücksichtigt.</translation>
    </message>
    <message>
        <source>No display can be opened with %1. Use lrperc-cli, or --screenshot for a picture of the window.</source>
        <translation>Mit %1 lässt sich keine Anzeige öffnen. Verwenden Sie lrperc-cli oder --screenshot für ein Bild des Fensters.</translation>
    </message>
    <message>
        <source>Save one realization&apos;s sweep through the threshold as a .gif, .pdf or .html file, and exit. --sizes sets its size, and --grid its steps.</source>
        <translation>Den Weg einer Realisierung durch die Schwelle als .gif, .pdf oder .html speichern und beenden. --sizes bestimmt ihre Größe, --grid die Schritte.</translation>
    </message>
    <message>
        <source>It cannot be given together with --animate.</source>
        <translation>Das kann nicht zusammen mit --animate angegeben werden.</translation>
    </message>
    <message>
        <source>The animation would take more than %1 MB. Use fewer steps or a smaller picture.</source>
        <translation>Die Animation würde mehr als %1 MB belegen. Wählen Sie weniger Schritte oder ein kleineres Bild.</translation>
    </message>
    <message>
        <source>The name %1 must end in .gif, .pdf or .html, which chooses the format.</source>
        <translation>Der Name %1 muss auf .gif, .pdf oder .html enden; das bestimmt das Format.</translation>
    </message>
    <message>
        <source>An animation needs a range with at least two points, such as 0:0.5:26.</source>
        <translation>Eine Animation braucht einen Bereich mit mindestens zwei Punkten, etwa 0:0.5:26.</translation>
    </message>
    <message>
        <source>Saved %1: %2 steps, %3 MB.</source>
        <translation>%1 gespeichert: %2 Schritte, %3 MB.</translation>
    </message>
    <message>
        <source>All %1 steps would make the GIF too large; PDF and HTML keep every step.</source>
        <translation>Mit allen %1 Schritten wäre das GIF zu groß; PDF und HTML behalten jeden Schritt.</translation>
    </message>
    <message>
        <source>threshold %1_c ≈ %2</source>
        <translation>Schwelle %1_c ≈ %2</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of the language of these translations, such as de.</extracomment>
        <translation>de</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Drag the slider or press the arrow keys to change %1. Space plays and pauses.</source>
        <translation>Der Regler oder die Pfeiltasten ändern %1. Die Leertaste spielt ab und hält an.</translation>
    </message>
    <message>
        <source>%1 holds no realizations yet.</source>
        <translation>%1 enthält noch keine Realisierungen.</translation>
    </message>
    <message>
        <source>Set saved studies or scans side by side.</source>
        <translation>Gespeicherte Studien oder Scans nebeneinanderstellen.</translation>
    </message>
    <message>
        <source>summary, results or curves (default: summary).</source>
        <translation>summary, results oder curves (Standard: summary).</translation>
    </message>
    <message>
        <source>scan</source>
        <translation>Scan</translation>
    </message>
    <message>
        <source>periodic</source>
        <translation>periodisch</translation>
    </message>
    <message>
        <source>open ends</source>
        <translation>offene Enden</translation>
    </message>
    <message>
        <source>seed %1</source>
        <translation>Seed %1</translation>
    </message>
    <message>
        <source>without %1</source>
        <translation>ohne %1</translation>
    </message>
    <message>
        <source>%1 realizations</source>
        <translation>%1 Realisierungen</translation>
    </message>
    <message>
        <source>With its pinned runs the study is too large for a file, which holds up to %1 MiB. Unpin some.</source>
        <translation>Mit den angehefteten Läufen ist die Studie zu groß für eine Datei, die bis zu %1 MiB fasst. Lösen Sie einige.</translation>
    </message>
    <message>
        <source>infinite</source>
        <translation>unendlich</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Rand</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Größen</translation>
    </message>
    <message>
        <source>Sizes left out</source>
        <translation>Ausgelassene Größen</translation>
    </message>
    <message>
        <source>Chosen power</source>
        <translation>Gewählte Potenz</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Grid points</source>
        <translation>Stützstellen</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>Realizations</source>
        <translation>Realisierungen</translation>
    </message>
    <message>
        <source>no crossing</source>
        <translation>kein Schnitt</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>unentschieden</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Difference, in errors</source>
        <translation>Differenz, in Fehlern</translation>
    </message>
    <message>
        <source>1/ν from the ratio</source>
        <translation>1/ν aus dem Verhältnis</translation>
    </message>
    <message>
        <source>The points scatter more than their errors allow, so the errors were multiplied by %1.</source>
        <translation>Die Punkte streuen stärker, als ihre Fehler erlauben; die Fehler wurden daher mit %1 multipliziert.</translation>
    </message>
    <message>
        <source>The points of each size are taken to share their noise, as when they come from the same samples.</source>
        <translation>Es wird angenommen, dass die Punkte jeder Größe ihr Rauschen teilen, wie wenn sie aus denselben Stichproben stammen.</translation>
    </message>
    <message>
        <source>A fit needs at least two sizes with three points each.</source>
        <translation>Ein Fit braucht mindestens zwei Größen mit je drei Punkten.</translation>
    </message>
    <message>
        <source>Two sizes cannot give the power as well. Add a size, or give the power: it is 0 for a ratio such as Binder&apos;s.</source>
        <translation>Zwei Größen können nicht auch die Potenz liefern. Fügen Sie eine Größe hinzu oder geben Sie die Potenz an: Für ein Verhältnis wie das von Binder ist sie 0.</translation>
    </message>
    <message>
        <source>The curves do not cross between %1 and %2. If there is a transition, it lies below.</source>
        <translation>Die Kurven schneiden sich zwischen %1 und %2 nicht. Falls es einen Übergang gibt, liegt er darunter.</translation>
    </message>
    <message>
        <source>The curves do not cross between %1 and %2. If there is a transition, it lies above.</source>
        <translation>Die Kurven schneiden sich zwischen %1 und %2 nicht. Falls es einen Übergang gibt, liegt er darüber.</translation>
    </message>
    <message>
        <source>The curves do not collapse under the power %1. They ask for %2; leave the power free.</source>
        <translation>Mit der Potenz %1 kollabieren die Kurven nicht. Sie verlangen %2; lassen Sie die Potenz frei.</translation>
    </message>
    <message>
        <source>No collapse describes these curves. Check the columns, and that every size has several points on both sides of the transition.</source>
        <translation>Kein Kollaps beschreibt diese Kurven. Prüfen Sie die Spalten und ob jede Größe mehrere Punkte auf beiden Seiten des Übergangs hat.</translation>
    </message>
    <message>
        <source>The curves collapse around more than one point. Narrow the range to one transition.</source>
        <translation>Die Kurven kollabieren um mehr als einen Punkt. Engen Sie den Bereich auf einen Übergang ein.</translation>
    </message>
    <message>
        <source>Errors are missing or zero, so they are taken from the scatter of the points. That misses noise which the points of a size share.</source>
        <translation>Die Fehler fehlen oder sind null und werden daher aus der Streuung der Punkte geschätzt. Rauschen, das die Punkte einer Größe teilen, entgeht dem.</translation>
    </message>
    <message>
        <source>Some errors are zero. Each is replaced by that of a neighbouring point.</source>
        <translation>Einige Fehler sind null. Jeder wird durch den eines Nachbarpunkts ersetzt.</translation>
    </message>
    <message>
        <source>Sizes with fewer than three points are left out: %1.</source>
        <translation>Größen mit weniger als drei Punkten werden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Of the %1 sizes, %2 evenly spread ones are used.</source>
        <translation>Von den %1 Größen werden %2 gleichmäßig verteilte verwendet.</translation>
    </message>
    <message>
        <source>To share one study, use “srun --mpi=pmix” or mpirun.</source>
        <translation>Für eine gemeinsame Studie verwenden Sie „srun --mpi=pmix“ oder mpirun.</translation>
    </message>
    <message>
        <source>To share one study, build lrperc-cli again with Open MPI installed.</source>
        <translation>Für eine gemeinsame Studie bauen Sie lrperc-cli mit installiertem Open MPI neu.</translation>
    </message>
    <message>
        <source>srun started several tasks that cannot reach each other, so each would repeat the same work and write the same file.</source>
        <translation>srun hat mehrere Tasks gestartet, die einander nicht erreichen; jeder würde dieselbe Arbeit wiederholen und dieselbe Datei schreiben.</translation>
    </message>
    <message>
        <source>For one process, use “srun --ntasks=1”. If each task has its own seed and file, set LRPERC_INDEPENDENT=1.</source>
        <translation>Für einen einzigen Prozess verwenden Sie „srun --ntasks=1“. Hat jeder Task seinen eigenen Seed und seine eigene Datei, setzen Sie LRPERC_INDEPENDENT=1.</translation>
    </message>
    <message>
        <source>MPI rank %1 was started with other options than rank 0. The ranks share one study, so give them all the same command line. For a separate study in each, set LRPERC_INDEPENDENT=1.</source>
        <translation>MPI-Rang %1 wurde mit anderen Optionen gestartet als Rang 0. Die Ränge teilen sich eine Studie; geben Sie allen dieselbe Befehlszeile. Für je eine eigene Studie setzen Sie LRPERC_INDEPENDENT=1.</translation>
    </message>
    <message>
        <source>%1 is not valid UTF-8. Give a name in UTF-8; rename the file or folder if need be.</source>
        <translation>%1 ist kein gültiges UTF-8. Geben Sie einen Namen in UTF-8 an; benennen Sie die Datei oder den Ordner nötigenfalls um.</translation>
    </message>
    <message>
        <source>the path of the working folder is not valid UTF-8</source>
        <translation>der Pfad des Arbeitsordners ist kein gültiges UTF-8</translation>
    </message>
    <message>
        <source>it links to a name that is not valid UTF-8</source>
        <translation>die Verknüpfung führt zu einem Namen, der kein gültiges UTF-8 ist</translation>
    </message>
    <message>
        <source>A lesson needs a title.</source>
        <translation>Eine Lektion braucht einen Titel.</translation>
    </message>
    <message>
        <source>A lesson may have up to %1 sites, in %2 MiB for each thread.</source>
        <translation>Eine Lektion darf bis zu %1 Knoten haben, in %2 MiB je Thread.</translation>
    </message>
    <message>
        <source>With these sizes a lesson may ask for at most %1.</source>
        <translation>Mit diesen Größen darf eine Lektion höchstens %1 verlangen.</translation>
    </message>
    <message>
        <source>A lesson may run for at most %1 seconds.</source>
        <translation>Eine Lektion darf höchstens %1 Sekunden laufen.</translation>
    </message>
    <message>
        <source>A lesson cannot have %1 here. It takes the options %2, each with one value.</source>
        <translation>In einer Lektion darf hier nicht %1 stehen. Sie nimmt die Optionen %2, jede mit einem Wert.</translation>
    </message>
    <message>
        <source>The model %1 has no σ to scan.</source>
        <translation>Das Modell %1 hat kein σ für einen Scan.</translation>
    </message>
    <message>
        <source>A lesson may scan up to %1 values of σ, in up to %2 ranges.</source>
        <translation>Der Scan einer Lektion darf bis zu %1 Werte von σ haben, in bis zu %2 Bereichen.</translation>
    </message>
    <message>
        <source>The study has only the sizes %1.</source>
        <translation>Die Studie hat nur die Größen %1.</translation>
    </message>
    <message>
        <source>This study or scan is shown only on the tabs %1.</source>
        <translation>Diese Studie oder dieser Scan erscheint nur auf den Reitern %1.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>The text is not in UTF-8. Save the file again with that encoding.</source>
        <translation>Der Text ist nicht in UTF-8. Speichern Sie die Datei noch einmal in dieser Kodierung.</translation>
    </message>
    <message>
        <source>A lesson is one JSON object, which begins with {.</source>
        <translation>Eine Lektion ist ein JSON-Objekt, das mit { beginnt.</translation>
    </message>
    <message>
        <source>The brackets are nested too deeply.</source>
        <translation>Die Klammern sind zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>This is not valid JSON (%1). Check the commas, brackets and straight quotation marks here and in the line before.</source>
        <translation>Das ist kein gültiges JSON (%1). Prüfen Sie Kommas, Klammern und gerade Anführungszeichen hier und in der Zeile davor.</translation>
    </message>
    <message>
        <source>A lesson has no key %1. Its keys are %2.</source>
        <translation>Eine Lektion hat keinen Schlüssel %1. Ihre Schlüssel sind %2.</translation>
    </message>
    <message>
        <source>The key %1 was already given in line %2.</source>
        <translation>Der Schlüssel %1 steht schon in Zeile %2.</translation>
    </message>
    <message>
        <source>The value must be text in quotation marks.</source>
        <translation>Der Wert muss Text in Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>The text has %1 characters, and the limit is %2.</source>
        <translation>Der Text hat %1 Zeichen, erlaubt sind %2.</translation>
    </message>
    <message>
        <source>The text has a control character. A backslash must be written twice.</source>
        <translation>Der Text enthält ein Steuerzeichen. Ein Backslash muss doppelt geschrieben werden.</translation>
    </message>
    <message>
        <source>The value must be a list of at most %1 texts.</source>
        <translation>Der Wert muss eine Liste von höchstens %1 Texten sein.</translation>
    </message>
    <message>
        <source>The value must be one of the words %1.</source>
        <translation>Der Wert muss eines der Wörter %1 sein.</translation>
    </message>
    <message>
        <source>The value must be true or false, without quotation marks.</source>
        <translation>Der Wert muss true oder false sein, ohne Anführungszeichen.</translation>
    </message>
    <message>
        <source>The value must be a number from %1 to %2, without quotation marks.</source>
        <translation>Der Wert muss eine Zahl von %1 bis %2 sein, ohne Anführungszeichen.</translation>
    </message>
    <message>
        <source>The value must be a whole number from %1 to %2, without quotation marks.</source>
        <translation>Der Wert muss eine ganze Zahl von %1 bis %2 sein, ohne Anführungszeichen.</translation>
    </message>
    <message>
        <source>Line %1, key %2: %3</source>
        <translation>Zeile %1, Schlüssel %2: %3</translation>
    </message>
    <message>
        <source>Key %1: %2</source>
        <translation>Schlüssel %1: %2</translation>
    </message>
    <message>
        <source>Cannot open the lesson %1. %2</source>
        <translation>Die Lektion %1 lässt sich nicht öffnen. %2</translation>
    </message>
    <message>
        <source>This view does not fit into a lesson. %1</source>
        <translation>Diese Ansicht passt nicht in eine Lektion. %1</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 KiB</source>
        <translation>Die Datei überschreitet die Grenze von %1 KiB</translation>
    </message>
    <message>
        <source>The file has another format: it is not an lrperc study. A lesson opens from the Lessons menu, or with --lesson.</source>
        <translation>Die Datei hat ein anderes Format: Sie ist keine lrperc-Studie. Eine Lektion öffnet man im Menü Lektionen oder mit --lesson.</translation>
    </message>
    <message>
        <source>The largest cluster&apos;s share shrinks to 0 as the chain grows, if only slowly.</source>
        <translation>Der Anteil des größten Clusters sinkt mit wachsender Kette auf 0, wenn auch langsam.</translation>
    </message>
    <message>
        <source>Find the critical point and the exponents in your own tables.</source>
        <translation>Den kritischen Punkt und die Exponenten in eigenen Tabellen finden.</translation>
    </message>
    <message>
        <source>Reads tables of SIZE, X, Y and the error of Y, and prints the critical point, 1/ν
and the power as JSON. Standard error says which columns were used. The files
may have %1 MiB in all.</source>
        <translation>Liest Tabellen mit SIZE, X, Y und dem Fehler von Y und gibt den kritischen Punkt, 1/ν
und die Potenz als JSON aus. Die Fehlerausgabe nennt die verwendeten Spalten. Die Dateien
dürfen zusammen %1 MiB groß sein.</translation>
    </message>
    <message>
        <source>Names, or numbers from 1 (default: from the header, else in this order).</source>
        <translation>Namen oder Nummern ab 1 (Standard: aus der Kopfzeile, sonst in dieser Reihenfolge).</translation>
    </message>
    <message>
        <source>Without a column of sizes: one for each file or block, in their order (default: from names such as L128.dat).</source>
        <translation>Ohne Spalte für die Größe: eine je Datei oder Block, in deren Reihenfolge (Standard: aus Namen wie L128.dat).</translation>
    </message>
    <message>
        <source>point or comma, where a number such as 1,024 is ambiguous.</source>
        <translation>point (Punkt) oder comma (Komma), wo eine Zahl wie 1,024 mehrdeutig ist.</translation>
    </message>
    <message>
        <source>Y·SIZE^X is what crosses and collapses: a number, or free (default: free).</source>
        <translation>Y·SIZE^X schneidet sich und kollabiert: eine Zahl oder free (Standard: free).</translation>
    </message>
    <message>
        <source>Use only these values of X; one end may be left open.</source>
        <translation>Nur diese Werte von X verwenden; ein Ende darf offen bleiben.</translation>
    </message>
    <message>
        <source>Leave these sizes out.</source>
        <translation>Diese Größen weglassen.</translation>
    </message>
    <message>
        <source>A study or a scan to open, or tables to fit.</source>
        <translation>Eine Studie oder ein Scan zum Öffnen, oder Tabellen für einen Fit.</translation>
    </message>
    <message>
        <source>The window opens one study at a time, or several tables.</source>
        <translation>Das Fenster öffnet jeweils eine Studie oder mehrere Tabellen.</translation>
    </message>
    <message>
        <source>Studies, scans and tables</source>
        <translation>Studien, Scans und Tabellen</translation>
    </message>
    <message>
        <source>Studies and scans</source>
        <translation>Studien und Scans</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Its name gives the size %1 and its text the size %2.</source>
        <translation>Ihr Name nennt die Größe %1, ihr Text die Größe %2.</translation>
    </message>
    <message>
        <source>size %1 from the name</source>
        <translation>Größe %1 aus dem Namen</translation>
    </message>
    <message>
        <source>No column, no comment such as “# L = 128” and no file name such as L128.dat tells the size.</source>
        <translation>Keine Spalte, kein Kommentar wie „# L = 128“ und kein Dateiname wie L128.dat nennt die Größe.</translation>
    </message>
    <message>
        <source>sizes from the text above the rows</source>
        <translation>Größen aus dem Text über den Zeilen</translation>
    </message>
    <message>
        <source>Give one size for each file (%1) or for each block of rows (%2), not %3. A table with a column of sizes needs none.</source>
        <translation>Geben Sie eine Größe je Datei (%1) oder je Zeilenblock (%2) an, nicht %3. Eine Tabelle mit einer Spalte für die Größe braucht keine.</translation>
    </message>
    <message>
        <source>The sizes go with the files in their order, and the names give %1.</source>
        <translation>Die Größen gehören der Reihe nach zu den Dateien, und deren Namen ergeben %1.</translation>
    </message>
    <message>
        <source>size %1 as given</source>
        <translation>Größe %1 wie angegeben</translation>
    </message>
    <message>
        <source>Name the columns as SIZE,X,Y,ERROR, by their names or their numbers from 1.</source>
        <translation>Nennen Sie die Spalten als SIZE,X,Y,ERROR, mit ihren Namen oder ihren Nummern ab 1.</translation>
    </message>
    <message>
        <source>The size could be in any of the columns %1.</source>
        <translation>Die Größe könnte in jeder der Spalten %1 stehen.</translation>
    </message>
    <message>
        <source>It has too few columns of numbers for X and Y.</source>
        <translation>Sie hat zu wenige Zahlenspalten für X und Y.</translation>
    </message>
    <message>
        <source>Column %1 could be X or count the rows.</source>
        <translation>Spalte %1 könnte X sein oder die Zeilen zählen.</translation>
    </message>
    <message>
        <source>Y could be in any of the columns %1.</source>
        <translation>Y könnte in jeder der Spalten %1 stehen.</translation>
    </message>
    <message>
        <source>X could be in any of the columns %1.</source>
        <translation>X könnte in jeder der Spalten %1 stehen.</translation>
    </message>
    <message>
        <source>The error could be in any of the columns %1.</source>
        <translation>Der Fehler könnte in jeder der Spalten %1 stehen.</translation>
    </message>
    <message>
        <source>Column %1 is negative or too large to be the error of column %2.</source>
        <translation>Spalte %1 ist negativ oder zu groß, um der Fehler von Spalte %2 zu sein.</translation>
    </message>
    <message>
        <source>In line %1, the commas may be decimal marks as well as separators. If so, save the table with semicolons between the cells.</source>
        <translation>In Zeile %1 können die Kommas Dezimalzeichen und zugleich Trennzeichen sein. Speichern Sie die Tabelle dann mit Semikolons zwischen den Zellen.</translation>
    </message>
    <message>
        <source>Several columns are called %1.</source>
        <translation>Mehrere Spalten heißen %1.</translation>
    </message>
    <message>
        <source>It has no column %1. Its columns are %2.</source>
        <translation>Sie hat keine Spalte %1. Ihre Spalten sind %2.</translation>
    </message>
    <message>
        <source>Column %1 is named twice.</source>
        <translation>Spalte %1 ist zweimal genannt.</translation>
    </message>
    <message>
        <source>Column %1 holds no numbers.</source>
        <translation>Spalte %1 enthält keine Zahlen.</translation>
    </message>
    <message>
        <source>The names in line %1 do not match the %2 columns below them.</source>
        <translation>Die Namen in Zeile %1 passen nicht zu den %2 Spalten darunter.</translation>
    </message>
    <message>
        <source>These curves come from growth, whose cut-offs are not sizes of a system. Open the study itself, or give it to “lrperc-cli analyze”.</source>
        <translation>Diese Kurven stammen vom Wachstum, dessen Abbruchgrößen keine Systemgrößen sind. Öffnen Sie die Studie selbst oder geben Sie sie an „lrperc-cli analyze“.</translation>
    </message>
    <message>
        <source>In line %1, %2 changes from %3 to %4, and one fit takes one system. Keep the rows of one value, or give a scan to “lrperc-cli analyze”.</source>
        <translation>In Zeile %1 wechselt %2 von %3 zu %4, und ein Fit gilt einem System. Behalten Sie die Zeilen eines Wertes oder geben Sie einen Scan an „lrperc-cli analyze“.</translation>
    </message>
    <message>
        <source>This table of lrperc holds results, not curves. Export the curves instead.</source>
        <translation>Diese Tabelle von lrperc enthält Ergebnisse, keine Kurven. Exportieren Sie stattdessen die Kurven.</translation>
    </message>
    <message>
        <source>It has more than the limit of %1 cells.</source>
        <translation>Sie hat mehr als die erlaubten %1 Zellen.</translation>
    </message>
    <message>
        <source>It has no rows of numbers. A table needs a line for each point, with commas, semicolons, tabs or spaces between the numbers.</source>
        <translation>Sie hat keine Zeilen mit Zahlen. Eine Tabelle braucht eine Zeile je Punkt, mit Kommas, Semikolons, Tabulatoren oder Leerzeichen zwischen den Zahlen.</translation>
    </message>
    <message>
        <source>Line %1 has %2 cells where the others have %3. Write NaN for a missing value, and put # before a line that is no data. Decimal commas need semicolons, tabs or spaces between the cells.</source>
        <translation>Zeile %1 hat %2 Zellen, die anderen haben %3. Schreiben Sie NaN für einen fehlenden Wert und # vor eine Zeile ohne Daten. Dezimalkommas brauchen Semikolons, Tabulatoren oder Leerzeichen zwischen den Zellen.</translation>
    </message>
    <message>
        <source>Line %1 begins a table with other columns. Give each table a file of its own.</source>
        <translation>In Zeile %1 beginnt eine Tabelle mit anderen Spalten. Geben Sie jeder Tabelle eine eigene Datei.</translation>
    </message>
    <message>
        <source>In line %1, %2 is not a number that can be used. Mend it, or put # before the line.</source>
        <translation>In Zeile %1 ist %2 keine brauchbare Zahl. Berichtigen Sie sie oder setzen Sie # vor die Zeile.</translation>
    </message>
    <message>
        <source>In line %1, %2 may have decimals or a thousands separator. Choose the decimal mark: point or comma.</source>
        <translation>In Zeile %1 kann %2 Nachkommastellen oder ein Tausendertrennzeichen haben. Wählen Sie das Dezimalzeichen: Punkt (point) oder Komma (comma).</translation>
    </message>
    <message>
        <source>%1 is not of the form SIZE,X,Y,ERROR, such as L,T,U,U_err or 1,2,5,6. Write - for a size or an error that has no column.</source>
        <translation>%1 hat nicht die Form SIZE,X,Y,ERROR, etwa L,T,U,U_err oder 1,2,5,6. Schreiben Sie - für eine Größe oder einen Fehler ohne Spalte.</translation>
    </message>
    <message>
        <source>%1 is not of the form MIN:MAX with MIN below MAX, such as 0.58:0.61.</source>
        <translation>%1 hat nicht die Form MIN:MAX mit MIN unter MAX, etwa 0.58:0.61.</translation>
    </message>
    <message>
        <source>It is not a text file. Save a workbook as CSV, and unpack an archive.</source>
        <translation>Sie ist keine Textdatei. Speichern Sie eine Arbeitsmappe als CSV und entpacken Sie ein Archiv.</translation>
    </message>
    <message>
        <source>It has more than the limit of %1 lines.</source>
        <translation>Sie hat mehr als die erlaubten %1 Zeilen.</translation>
    </message>
    <message>
        <source>It has more than the limit of %1 columns.</source>
        <translation>Sie hat mehr als die erlaubten %1 Spalten.</translation>
    </message>
    <message>
        <source>%1: rows of one size and one X differ in column %2, and were pooled. If it is a parameter, keep the rows of one value.</source>
        <translation>%1: Zeilen mit gleicher Größe und gleichem X unterscheiden sich in Spalte %2 und wurden zusammengefasst. Ist das ein Parameter, behalten Sie die Zeilen eines Wertes.</translation>
    </message>
    <message>
        <source>%1: lines of text were skipped: %2.</source>
        <translation>%1: Textzeilen wurden übersprungen: %2.</translation>
    </message>
    <message>
        <source>No value of X lies in this range.</source>
        <translation>Kein Wert von X liegt in diesem Bereich.</translation>
    </message>
    <message>
        <source>No row has numbers for both X and Y.</source>
        <translation>Keine Zeile hat Zahlen für X und für Y.</translation>
    </message>
    <message>
        <source>The tables have no size %1. Their sizes are %2.</source>
        <translation>Die Tabellen haben keine Größe %1. Ihre Größen sind %2.</translation>
    </message>
    <message>
        <source>Exact copies of other rows were left out: %1.</source>
        <translation>Genaue Kopien anderer Zeilen wurden weggelassen: %1.</translation>
    </message>
    <message>
        <source>The table tells its sizes itself. To use only some, exclude the others.</source>
        <translation>Die Tabelle nennt ihre Größen selbst. Um nur einige zu verwenden, lassen Sie die anderen weg.</translation>
    </message>
    <message>
        <source>size from column %1</source>
        <translation>Größe aus Spalte %1</translation>
    </message>
    <message>
        <source>Give the sizes, one for each file or for each block of rows.</source>
        <translation>Geben Sie die Größen an, eine je Datei oder je Zeilenblock.</translation>
    </message>
    <message>
        <source>error from column %1</source>
        <translation>Fehler aus Spalte %1</translation>
    </message>
    <message>
        <source>no column of errors</source>
        <translation>keine Spalte mit Fehlern</translation>
    </message>
    <message>
        <source>%1, lines %2 to %3: %4, X from column %5, Y from column %6, %7.</source>
        <translation>%1, Zeilen %2 bis %3: %4, X aus Spalte %5, Y aus Spalte %6, %7.</translation>
    </message>
    <message>
        <source>In line %1 the error is negative. Mend the line, or name the columns as SIZE,X,Y,ERROR.</source>
        <translation>In Zeile %1 ist der Fehler negativ. Berichtigen Sie die Zeile oder nennen Sie die Spalten als SIZE,X,Y,ERROR.</translation>
    </message>
    <message>
        <source>The tables have more than the limit of %1 points.</source>
        <translation>Die Tabellen haben mehr als die erlaubten %1 Punkte.</translation>
    </message>
    <message>
        <source>%1: lines that lack X or Y were left out: %2.</source>
        <translation>%1: Zeilen ohne X oder Y wurden weggelassen: %2.</translation>
    </message>
    <message>
        <source>%1: lines that lack an error get one from the scatter of the points: %2.</source>
        <translation>%1: Zeilen ohne Fehler erhalten einen aus der Streuung der Punkte: %2.</translation>
    </message>
    <message>
        <source>There are more than the limit of %1 sizes. Is the right column taken for the size?</source>
        <translation>Es sind mehr als die erlaubten %1 Größen. Wird die richtige Spalte als Größe genommen?</translation>
    </message>
    <message>
        <source>There are more than the limit of %1 files.</source>
        <translation>Es sind mehr als die erlaubten %1 Dateien.</translation>
    </message>
    <message>
        <source>%1 is a study or other JSON, not a table. Open a study by itself, or give it to “lrperc-cli analyze”.</source>
        <translation>%1 ist eine Studie oder anderes JSON, keine Tabelle. Öffnen Sie eine Studie einzeln oder geben Sie sie an „lrperc-cli analyze“.</translation>
    </message>
    <message>
        <source>Together the files are larger than the limit of %1 MiB.</source>
        <translation>Zusammen sind die Dateien größer als die erlaubten %1 MiB.</translation>
    </message>
    <message>
        <source>A collapse needs the critical point and 1/ν.</source>
        <translation>Ein Datenkollaps braucht den kritischen Punkt und 1/ν.</translation>
    </message>
    <message>
        <source>A backslash must be written twice to be shown.</source>
        <translation>Ein Backslash muss doppelt geschrieben werden, damit er erscheint.</translation>
    </message>
    <message>
        <source>The text has a control character, since JSON reads the %1 of %2 as one.</source>
        <translation>Der Text enthält ein Steuerzeichen, da JSON das %1 von %2 als solches liest.</translation>
    </message>
    <message>
        <source>If you meant a line break or a tab, put a space after the %1.</source>
        <translation>Falls ein Zeilenumbruch oder ein Tabulator gemeint ist, setzen Sie ein Leerzeichen hinter %1.</translation>
    </message>
    <message>
        <source>Lessons have no LaTeX, so replace %1 with plain characters, as in 1/ν, C_c or N^{−σ}.</source>
        <translation>Lektionen kennen kein LaTeX. Ersetzen Sie %1 durch einfache Zeichen, wie in 1/ν, C_c oder N^{−σ}.</translation>
    </message>
    <message>
        <source>Lessons have no LaTeX, so type %1 in place of %2.</source>
        <translation>Lektionen kennen kein LaTeX. Geben Sie %1 anstelle von %2 ein.</translation>
    </message>
    <message>
        <source>About %1 steps would fit.</source>
        <translation>Etwa %1 Schritte würden passen.</translation>
    </message>
    <message>
        <source>The time ran out during the first realizations. Give more time, or smaller sizes.</source>
        <translation>Die Zeit lief während der ersten Realisierungen ab. Geben Sie mehr Zeit oder kleinere Größen an.</translation>
    </message>
    <message>
        <source>There is no transition to be found here, so more time would find nothing. --realizations adds data all the same.</source>
        <translation>Hier lässt sich kein Übergang finden; mehr Zeit fände also nichts. --realizations fügt trotzdem Daten hinzu.</translation>
    </message>
    <message>
        <source>The chain&apos;s ends cut runs of neighbours short, so the curves as drawn cross below the threshold, or not at all. The analysis corrects for this.</source>
        <translation>Die Enden der Kette verkürzen Reihen verbundener Nachbarn; die gezeichneten Kurven schneiden sich daher unter der Schwelle oder gar nicht. Die Analyse korrigiert das.</translation>
    </message>
    <message>
        <source>The curves do not cross: for these sizes the whole window lies below the transition. Move it above %1 = %2.</source>
        <translation>Die Kurven schneiden sich nicht: Bei diesen Größen liegt der ganze Bereich unter dem Übergang. Verschieben Sie ihn über %1 = %2.</translation>
    </message>
    <message>
        <source>The curves do not cross: for these sizes the whole window lies above the transition. Move it below %1 = %2.</source>
        <translation>Die Kurven schneiden sich nicht: Bei diesen Größen liegt der ganze Bereich über dem Übergang. Verschieben Sie ihn unter %1 = %2.</translation>
    </message>
    <message>
        <source>The image could not be encoded as PNG. Memory may have run out.</source>
        <translation>Das Bild ließ sich nicht als PNG kodieren. Vielleicht reicht der Speicher nicht.</translation>
    </message>
    <message>
        <source>%1 was not written, since the export came out empty.</source>
        <translation>%1 wurde nicht geschrieben, da der Export leer blieb.</translation>
    </message>
    <message>
        <source>The errors given are too small for the scatter of the points, so they were multiplied by up to %1, depending on the size.</source>
        <translation>Die angegebenen Fehler sind zu klein für die Streuung der Punkte und wurden daher je nach Größe mit bis zu %1 multipliziert.</translation>
    </message>
    <message>
        <source>These sizes were not fitted, since they do not scale with the larger ones or have too few points near the transition: %1.</source>
        <translation>Diese Größen wurden nicht angepasst, da sie nicht mit den größeren skalieren oder zu wenige Punkte nahe am Übergang haben: %1.</translation>
    </message>
    <message>
        <source>The curves cross clearly, but they give 1/ν only roughly. Larger sizes would improve it.</source>
        <translation>Die Kurven schneiden sich deutlich, liefern 1/ν aber nur grob. Größere Systeme würden es verbessern.</translation>
    </message>
    <message>
        <source>The curves stop steepening, as at a crossover, so these sizes show no transition. Their slope grows with the exponent %1 from size %2 to %3, but only with %4 from size %5 to %6.</source>
        <translation>Die Kurven werden nicht weiter steiler, wie bei einem Crossover; diese Größen zeigen also keinen Übergang. Ihre Steigung wächst von Größe %2 bis %3 mit dem Exponenten %1, von Größe %5 bis %6 aber nur mit %4.</translation>
    </message>
    <message>
        <source>The transition may lie near %1, where the data end. Add points beyond it.</source>
        <translation>Der Übergang liegt vielleicht nahe %1, wo die Daten enden. Fügen Sie Punkte jenseits davon hinzu.</translation>
    </message>
    <message>
        <source>Use larger sizes, smaller errors or more points on both sides of the transition.</source>
        <translation>Nehmen Sie größere Systeme, kleinere Fehler oder mehr Punkte auf beiden Seiten des Übergangs.</translation>
    </message>
    <message>
        <source>Use larger sizes, smaller errors or more points on both sides of the transition, or give the power.</source>
        <translation>Nehmen Sie größere Systeme, kleinere Fehler oder mehr Punkte auf beiden Seiten des Übergangs, oder geben Sie die Potenz an.</translation>
    </message>
    <message>
        <source>Noise and the drift with size hide whether there is a transition, and where.</source>
        <translation>Rauschen und die Drift mit der Größe verbergen, ob es einen Übergang gibt und wo.</translation>
    </message>
    <message>
        <source>The curves of the sizes %1 and %2 cross between %3 and %4.</source>
        <translation>Die Kurven der Größen %1 und %2 schneiden sich zwischen %3 und %4.</translation>
    </message>
    <message>
        <source>The largest size, %1, has too few points near the transition. Add some between %2 and %3, or exclude that size.</source>
        <translation>Das größte System, %1, hat zu wenige Punkte nahe am Übergang. Fügen Sie welche zwischen %2 und %3 hinzu oder schließen Sie diese Größe aus.</translation>
    </message>
    <message>
        <source>A fit needs %1 points near the transition, and there are %2. Add points around %3.</source>
        <translation>Eine Anpassung braucht %1 Punkte nahe am Übergang, und es gibt %2. Fügen Sie Punkte um %3 hinzu.</translation>
    </message>
    <message>
        <source>No collapse describes these curves. Small even and odd sizes often differ: keep one kind, or use larger sizes.</source>
        <translation>Kein Kollaps beschreibt diese Kurven. Kleine gerade und ungerade Größen unterscheiden sich oft: Behalten Sie eine Sorte oder nehmen Sie größere Systeme.</translation>
    </message>
    <message>
        <source>No collapse describes these curves. The sizes may be too small, the points near the transition too few, or the transition may not follow a power law.</source>
        <translation>Kein Kollaps beschreibt diese Kurven. Vielleicht sind die Systeme zu klein, es gibt zu wenige Punkte nahe am Übergang, oder der Übergang folgt keinem Potenzgesetz.</translation>
    </message>
    <message>
        <source>The curves cross as they stand, but not under the power %1 that collapses them.</source>
        <translation>Die Kurven schneiden sich so, wie sie sind, aber nicht unter der Potenz %1, mit der sie kollabieren.</translation>
    </message>
    <message>
        <source>The curves of the sizes %1 collapse around %2; the error covers the noise and the drift with size.</source>
        <translation>Die Kurven der Größen %1 kollabieren um %2; der Fehler deckt das Rauschen und die Drift mit der Größe ab.</translation>
    </message>
    <message>
        <source>The power could not be fitted. It is taken as 0, since the curves cross as they stand; give it if it is another.</source>
        <translation>Die Potenz ließ sich nicht anpassen. Sie wird als 0 genommen, da sich die Kurven so schneiden, wie sie sind; geben Sie sie an, falls sie eine andere ist.</translation>
    </message>
    <message>
        <source>The point of size %1 at X = %2 is left out, since its error is far larger than those of its neighbours.</source>
        <translation>Der Punkt der Größe %1 bei X = %2 wird weggelassen, da sein Fehler weit größer ist als die seiner Nachbarn.</translation>
    </message>
    <message>
        <source>The point of size %1 at X = %2 is left out, since it lies far off the curve through its neighbours.</source>
        <translation>Der Punkt der Größe %1 bei X = %2 wird weggelassen, da er weit neben der Kurve durch seine Nachbarn liegt.</translation>
    </message>
    <message>
        <source>Line %1 seems to give X for each column, with a row for each size below it. Transpose the table, so that each size has a column.</source>
        <translation>Zeile %1 scheint X für jede Spalte anzugeben, mit einer Zeile je Größe darunter. Transponieren Sie die Tabelle, sodass jede Größe eine Spalte hat.</translation>
    </message>
    <message>
        <source>In line %1, %2 in column %3 is no size, which is a whole number from 2 up. Mend the line, or name the columns as SIZE,X,Y,ERROR, with - for a size that has no column.</source>
        <translation>In Zeile %1 ist %2 in Spalte %3 keine Größe, also keine ganze Zahl ab 2. Berichtigen Sie die Zeile oder nennen Sie die Spalten als SIZE,X,Y,ERROR, mit - für eine Größe ohne Spalte.</translation>
    </message>
    <message>
        <source>Line %1 holds NUL bytes, which a crash or a full disk leaves in a file. Delete them, and check the rows beside them.</source>
        <translation>Zeile %1 enthält NUL-Bytes, wie sie ein Absturz oder eine volle Platte in einer Datei hinterlässt. Löschen Sie sie und prüfen Sie die Zeilen daneben.</translation>
    </message>
    <message>
        <source>Column %1 is not used, since cells such as %2 cannot be read as numbers.</source>
        <translation>Spalte %1 wird nicht verwendet, da sich Zellen wie %2 nicht als Zahlen lesen lassen.</translation>
    </message>
    <message>
        <source>%1: rows that are marked as comments were left out: %2.</source>
        <translation>%1: Als Kommentar markierte Zeilen wurden weggelassen: %2.</translation>
    </message>
    <message>
        <source>Column %1 gives the size within a text, as in %2. Keep only the number there.</source>
        <translation>Spalte %1 nennt die Größe innerhalb eines Textes, wie in %2. Lassen Sie dort nur die Zahl stehen.</translation>
    </message>
    <message>
        <source>Columns of numbers that are not used: %1.</source>
        <translation>Nicht verwendete Spalten mit Zahlen: %1.</translation>
    </message>
    <message>
        <source>There is no header, so Y is taken from column %1, and these columns are not used: %2. Name the columns to choose others.</source>
        <translation>Es gibt keine Kopfzeile, daher stammt Y aus Spalte %1, und diese Spalten werden nicht verwendet: %2. Nennen Sie die Spalten, um andere zu wählen.</translation>
    </message>
    <message>
        <source>Column %1 is taken as the error of Y as it stands, and is not divided by the root of column %2.</source>
        <translation>Spalte %1 gilt unverändert als Fehler von Y und wird nicht durch die Wurzel aus Spalte %2 geteilt.</translation>
    </message>
    <message>
        <source>The sign ± or +- is not counted as a column, so the error after the first one is column %1, and column %2 is a later number. Check the numbers of the columns.</source>
        <translation>Das Zeichen ± oder +- zählt nicht als Spalte; der Fehler nach dem ersten ist also Spalte %1, und Spalte %2 ist eine spätere Zahl. Prüfen Sie die Nummern der Spalten.</translation>
    </message>
    <message>
        <source>error from the cells of Y</source>
        <translation>Fehler aus den Zellen von Y</translation>
    </message>
    <message>
        <source>divided by the trials in column %1, with a binomial error</source>
        <translation>geteilt durch die Versuche in Spalte %1, mit binomialem Fehler</translation>
    </message>
    <message>
        <source>error from column %1 divided by the root of column %2</source>
        <translation>Fehler aus Spalte %1, geteilt durch die Wurzel aus Spalte %2</translation>
    </message>
    <message>
        <source>Prints the parameters and estimates of all runs and pins of the files in one table.</source>
        <translation>Gibt Parameter und Schätzwerte aller Läufe der Dateien, auch der angehefteten, in einer Tabelle aus.</translation>
    </message>
    <message>
        <source>text for the summary, else csv</source>
        <translation>text für summary, sonst csv</translation>
    </message>
    <message>
        <source>%1, or command for the lines that reproduce the file (default: csv).</source>
        <translation>%1, oder command für die Befehle, die die Datei reproduzieren (Standard: csv).</translation>
    </message>
    <message>
        <source>The measurement “%1” does not apply to the model “%2”.</source>
        <translation>Die Messung „%1“ gilt nicht für das Modell „%2“.</translation>
    </message>
    <message>
        <source>Name what to measure. Choose one of: %1.</source>
        <translation>Geben Sie an, was gemessen werden soll. Zur Wahl stehen: %1.</translation>
    </message>
    <message>
        <source>Looking for the threshold</source>
        <translation>Suche nach der Schwelle</translation>
    </message>
    <message>
        <source>Measuring at the threshold, %1 = %2.</source>
        <translation>Gemessen wird an der Schwelle, %1 = %2.</translation>
    </message>
    <message>
        <source>No threshold was found to measure at, so give a value.</source>
        <translation>Es wurde keine Schwelle gefunden, an der sich messen ließe. Geben Sie einen Wert an.</translation>
    </message>
    <message>
        <source>Point %1 of %2: %3 realizations</source>
        <translation>Punkt %1 von %2: %3 Realisierungen</translation>
    </message>
    <message>
        <source>The time ran out after %1 of %2 points. Give more time, smaller sizes or a shorter grid.</source>
        <translation>Die Zeit lief nach %1 von %2 Punkten ab. Wählen Sie mehr Zeit, kleinere Größen oder ein kürzeres Raster.</translation>
    </message>
    <message>
        <source>Measurements need whole systems, which this method does not make. Leave this option out.</source>
        <translation>Messungen brauchen ganze Systeme, die diese Methode nicht erzeugt. Lassen Sie diese Option weg.</translation>
    </message>
    <message>
        <source>Measures KIND for every size and grid point, or at the threshold if --grid is not
given. It stops at the first of --realizations and --seconds; with neither, at
10000 realizations or 10 seconds. KIND is one of:</source>
        <translation>Misst KIND für jede Größe und jeden Rasterpunkt, ohne --grid an der Schwelle.
Endet bei der ersten der Grenzen --realizations und --seconds, ohne beide bei
10000 Realisierungen oder 10 Sekunden. KIND ist eines von:</translation>
    </message>
    <message>
        <source>One of %1 (default: %2).</source>
        <translation>Eines von %1 (Standard: %2).</translation>
    </message>
    <message>
        <source>In a file of several runs, take that of this method (default: the one shown when it was saved).</source>
        <translation>In einer Datei mit mehreren Läufen den dieser Methode nehmen (Standard: der beim Speichern gezeigte).</translation>
    </message>
    <message>
        <source>Take the study or the scan of such a file.</source>
        <translation>Die Studie (study) oder den Scan (scan) einer solchen Datei nehmen.</translation>
    </message>
    <message>
        <source>Take the run of this model.</source>
        <translation>Den Lauf dieses Modells nehmen.</translation>
    </message>
    <message>
        <source>%1 has no such run. It holds:</source>
        <translation>%1 hat keinen solchen Lauf. Die Datei enthält:</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algorithmus</translation>
    </message>
    <message>
        <source>How all bonds are drawn without visiting every pair.</source>
        <translation>Wie alle Bindungen gezogen werden, ohne jedes Paar zu besuchen.</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Cluster</translation>
    </message>
    <message>
        <source>How cluster sizes and bond lengths are distributed.</source>
        <translation>Wie Clustergrößen und Bindungslängen verteilt sind.</translation>
    </message>
    <message>
        <source>Collapse</source>
        <translation>Kollaps</translation>
    </message>
    <message>
        <source>With the right threshold and exponents, all sizes fall on one curve.</source>
        <translation>Mit der richtigen Schwelle und den richtigen Exponenten fallen alle Größen auf eine Kurve.</translation>
    </message>
    <message>
        <source>Upper plot</source>
        <translation>Oberes Diagramm</translation>
    </message>
    <message>
        <source>Left plot</source>
        <translation>Linkes Diagramm</translation>
    </message>
    <message>
        <source>Lower plot</source>
        <translation>Unteres Diagramm</translation>
    </message>
    <message>
        <source>Right plot</source>
        <translation>Rechtes Diagramm</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>One realization, and the curves whose crossing is the threshold.</source>
        <translation>Eine Realisierung und die Kurven, deren Schnittpunkt die Schwelle ist.</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>How the crossings move as the sizes grow.</source>
        <translation>Wie die Schnittpunkte mit wachsender Größe wandern.</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>Wachstum</translation>
    </message>
    <message>
        <source>A second way to the threshold: single clusters grow on an endless chain.</source>
        <translation>Ein zweiter Weg zur Schwelle: Einzelne Cluster wachsen auf einer endlosen Kette.</translation>
    </message>
    <message>
        <source>Growth applies only to the percolation chain. This model uses the crossings.</source>
        <translation>Das Wachstum gilt nur für die Perkolationskette. Dieses Modell nutzt die Schnittpunkte.</translation>
    </message>
    <message>
        <source>Largest cluster</source>
        <translation>Größter Cluster</translation>
    </message>
    <message>
        <source>How the largest cluster grows from almost nothing to almost everything.</source>
        <translation>Wie der größte Cluster von fast nichts auf fast alles wächst.</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Both plots</source>
        <translation>Beide Diagramme</translation>
    </message>
    <message>
        <source>Phase diagram</source>
        <translation>Phasendiagramm</translation>
    </message>
    <message>
        <source>The threshold and the exponents against σ.</source>
        <translation>Die Schwelle und die Exponenten über σ.</translation>
    </message>
    <message>
        <source>The number of bonds of length r for each site.</source>
        <translation>Die Zahl der Bindungen der Länge r je Knoten.</translation>
    </message>
    <message>
        <source>The number of clusters of size s for each site.</source>
        <translation>Die Zahl der Cluster der Größe s je Knoten.</translation>
    </message>
    <message>
        <source>Together they need more than %1 pins. Unpin some runs in the window, and save again.</source>
        <translation>Zusammen bräuchten sie mehr als %1 angeheftete Läufe. Lösen Sie im Fenster einige und speichern Sie erneut.</translation>
    </message>
    <message>
        <source>The studies of one file must have the same model and parameters.</source>
        <translation>Die Studien einer Datei müssen dasselbe Modell und dieselben Parameter haben.</translation>
    </message>
    <message>
        <source>The run %1 of %2 cannot be pooled, and is kept as a pin. %3</source>
        <translation>Der Lauf %1 aus %2 lässt sich nicht zusammenführen und bleibt angeheftet erhalten. %3</translation>
    </message>
    <message>
        <source>%1 can stand only at the top of the file.</source>
        <translation>%1 darf nur auf der obersten Ebene der Datei stehen.</translation>
    </message>
    <message>
        <source>%1 is a second study by one method, or a second scan of one model.</source>
        <translation>%1 ist eine zweite Studie derselben Methode oder ein zweiter Scan desselben Modells.</translation>
    </message>
    <message>
        <source>present study</source>
        <translation>aktuelle Studie</translation>
    </message>
    <message>
        <source>present study, %1</source>
        <translation>aktuelle Studie, %1</translation>
    </message>
    <message>
        <source>Another program has %1 open, so this work is kept in %2.</source>
        <translation>Ein anderes Programm hat %1 geöffnet; diese Arbeit liegt daher in %2.</translation>
    </message>
    <message>
        <source>The value must be true or false.</source>
        <translation>Der Wert muss true oder false sein.</translation>
    </message>
    <message>
        <source>The value must be a number from %1 to %2.</source>
        <translation>Der Wert muss eine Zahl von %1 bis %2 sein.</translation>
    </message>
    <message>
        <source>A link has the limits of a lesson.</source>
        <translation>Für einen Link gelten die Grenzen einer Lektion.</translation>
    </message>
    <message>
        <source>%1 is not valid percent-encoding. The link may have been cut off.</source>
        <translation>%1 ist keine gültige Prozentkodierung. Vielleicht wurde der Link abgeschnitten.</translation>
    </message>
    <message>
        <source>%1 is not text in UTF-8.</source>
        <translation>%1 ist kein Text in UTF-8.</translation>
    </message>
    <message>
        <source>The link has %1 characters, and the limit is %2.</source>
        <translation>Der Link hat %1 Zeichen, und die Grenze ist %2.</translation>
    </message>
    <message>
        <source>A link has no key %1. Its keys are %2.</source>
        <translation>Ein Link hat keinen Schlüssel %1. Seine Schlüssel sind %2.</translation>
    </message>
    <message>
        <source>The key %1 is given more than once.</source>
        <translation>Der Schlüssel %1 ist mehr als einmal angegeben.</translation>
    </message>
    <message>
        <source>The key %1 needs a value.</source>
        <translation>Der Schlüssel %1 braucht einen Wert.</translation>
    </message>
    <message>
        <source>A lesson in a link may take up to %1 KiB, and %2 KiB when it is packed.</source>
        <translation>Eine Lektion in einem Link darf bis zu %1 KiB groß sein, gepackt bis zu %2 KiB.</translation>
    </message>
    <message>
        <source>The lesson is cut off or damaged. Copy the whole link again.</source>
        <translation>Die Lektion ist abgeschnitten oder beschädigt. Kopieren Sie den ganzen Link noch einmal.</translation>
    </message>
    <message>
        <source>A link cannot name a file. Open the lesson, and copy its link from the Edit menu.</source>
        <translation>Ein Link kann keine Datei nennen. Öffnen Sie die Lektion, und kopieren Sie ihren Link im Menü Bearbeiten.</translation>
    </message>
    <message>
        <source>It cannot be given together with a scan.</source>
        <translation>Das geht nicht zusammen mit einem Scan.</translation>
    </message>
    <message>
        <source>A search in a link may run for at most %1 seconds.</source>
        <translation>Eine Suche in einem Link darf höchstens %1 Sekunden laufen.</translation>
    </message>
    <message>
        <source>A link to open, which begins with https:// or http://.</source>
        <translation>Ein Link, der geöffnet wird; er beginnt mit https:// oder http://.</translation>
    </message>
    <message>
        <source>The window opens one link at a time, and no file with it.</source>
        <translation>Das Fenster öffnet nur einen Link auf einmal, und keine Datei dazu.</translation>
    </message>
    <message>
        <source>It cannot be given together with a link.</source>
        <translation>Das geht nicht zusammen mit einem Link.</translation>
    </message>
    <message>
        <source>This link cannot be opened. %1</source>
        <translation>Dieser Link lässt sich nicht öffnen. %1</translation>
    </message>
    <message>
        <source>This view does not fit into a link. %1</source>
        <translation>Diese Ansicht passt nicht in einen Link. %1</translation>
    </message>
    <message>
        <source>Windows allows no name that holds one of &lt; &gt; : &quot; | ? *, that ends in a dot or a space, or that is a device&apos;s, such as CON, AUX or NUL</source>
        <translation>Windows erlaubt keinen Namen, der eines der Zeichen &lt; &gt; : &quot; | ? * enthält, auf einen Punkt oder ein Leerzeichen endet oder ein Gerät wie CON, AUX oder NUL bezeichnet</translation>
    </message>
    <message>
        <source>another program has it open. Close it there, or choose another name</source>
        <translation>Ein anderes Programm hat die Datei geöffnet. Schließen Sie sie dort, oder wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>Continues FILE in place and prints its curves, or a scan&apos;s rows, as CSV.
--realizations is the new total for each size, earlier work included, and gives
the numbers of one uninterrupted run. --seconds is further time; for a scan,
for each σ. --error goes on until the threshold has that error. With none of
them it follows the limits that the file records, or else runs for 10 seconds.</source>
        <translation>Setzt FILE an Ort und Stelle fort und gibt die Kurven oder die Zeilen eines Scans
als CSV aus. --realizations ist die neue Gesamtzahl je Größe, frühere Arbeit
eingeschlossen, und liefert die Zahlen eines ununterbrochenen Laufs. --seconds ist
zusätzliche Zeit, bei einem Scan je σ. --error rechnet weiter, bis die Schwelle
diesen Fehler hat. Ohne alle drei gelten die in der Datei vermerkten Grenzen,
sonst 10 Sekunden.</translation>
    </message>
    <message>
        <source>Reaching this error will take about %1. --seconds sets a limit.</source>
        <translation>Diesen Fehler zu erreichen dauert etwa %1. --seconds setzt eine Grenze.</translation>
    </message>
    <message>
        <source>Brackets the transition, narrows the window, adds larger sizes and prints the
estimates as JSON. --sizes and --grid replace its own choices. Without a limit
it runs for 15 seconds. With --error it stops at that error, however long that
takes. With --realizations alone, a seed repeats its result.</source>
        <translation>Grenzt den Übergang ein, verengt den Bereich, nimmt größere Systeme hinzu und
gibt die Schätzwerte als JSON aus. --sizes und --grid ersetzen die eigene Wahl.
Ohne Grenze läuft es 15 Sekunden. Mit --error endet es bei diesem Fehler, wie lange
das auch dauert. Mit --realizations allein wiederholt ein Seed sein Ergebnis.</translation>
    </message>
    <message>
        <source>Does what “critical” does for each σ and prints one CSV row for each.
--seconds, --realizations and --error are for each σ, not for the whole scan.
Without a limit each σ gets 5 seconds.</source>
        <translation>Tut für jedes σ, was „critical“ tut, und gibt je eine CSV-Zeile aus.
--seconds, --realizations und --error gelten je σ, nicht für den ganzen Scan.
Ohne Grenze erhält jedes σ 5 Sekunden.</translation>
    </message>
    <message>
        <source>crossing; growth for single clusters on the infinite chain, whose --sizes are cut-offs; or, in a search or a scan, auto for the one that gives the threshold the smaller error (default: crossing).</source>
        <translation>crossing; growth für einzelne Cluster auf der unendlichen Kette, wobei --sizes Abbruchgrößen sind; oder, in einer Suche oder einem Scan, auto für die Methode, die der Schwelle den kleineren Fehler gibt (Standard: crossing).</translation>
    </message>
    <message>
        <source>plain, or nested to redraw the chain&apos;s long bonds many times for each draw of the short ones (default: plain, but a search that is limited by time takes whichever pays).</source>
        <translation>plain, oder nested, um die langen Bindungen der Kette für jede Ziehung der kurzen viele Male neu zu ziehen (Standard: plain, aber eine zeitlich begrenzte Suche nimmt, was sich lohnt).</translation>
    </message>
    <message>
        <source>Stop once the error of the threshold is at most this, such as 1e-4 or 0.02%.</source>
        <translation>Anhalten, sobald der Fehler der Schwelle höchstens so groß ist, etwa 1e-4 oder 0.02%.</translation>
    </message>
    <message>
        <source>Only a search or a scan can choose its method, as the methods give different curves. Name a method, or leave this option out.</source>
        <translation>Nur eine Suche oder ein Scan kann die Methode selbst wählen, denn die Methoden liefern verschiedene Kurven. Nennen Sie eine Methode, oder lassen Sie diese Option weg.</translation>
    </message>
    <message>
        <source>No threshold was found, so the error that was asked for was not reached.</source>
        <translation>Es wurde keine Schwelle gefunden, daher wurde der verlangte Fehler nicht erreicht.</translation>
    </message>
    <message>
        <source>The error is %1, and %2 is out of reach. Ask for a larger error, or use larger sizes.</source>
        <translation>Der Fehler beträgt %1, und %2 ist unerreichbar. Verlangen Sie einen größeren Fehler, oder nehmen Sie größere Systeme.</translation>
    </message>
    <message>
        <source>The run reached its limit with an error of %1, where %2 was asked for.</source>
        <translation>Der Lauf hat seine Grenze mit einem Fehler von %1 erreicht; verlangt war %2.</translation>
    </message>
    <message>
        <source>The error of %1 is below %2, but it rests on too few realizations to be trusted.</source>
        <translation>Der Fehler von %1 liegt unter %2, beruht aber auf zu wenigen Realisierungen, um verlässlich zu sein.</translation>
    </message>
    <message>
        <source>There is nothing left to do for this error. A smaller --error, or --seconds, adds more.</source>
        <translation>Für diesen Fehler bleibt nichts zu tun. Ein kleineres --error oder --seconds fügt mehr hinzu.</translation>
    </message>
    <message>
        <source>Nested sampling is for the crossings of the model “chain”, not for the model “%1” by the method “%2”. Leave this option out.</source>
        <translation>Geschachtelte Stichproben gibt es für die Schnittpunkte des Modells „chain“, nicht für das Modell „%1“ mit der Methode „%2“. Lassen Sie diese Option weg.</translation>
    </message>
    <message>
        <source>The error must be above 0, and as a percentage at most 100, not %1.</source>
        <translation>Der Fehler muss über 0 liegen und darf in Prozent höchstens 100 sein, nicht %1.</translation>
    </message>
    <message>
        <source>%1 is not an error such as 1e-4, or a percentage such as 0.02%.</source>
        <translation>%1 ist kein Fehler wie 1e-4 und keine Prozentangabe wie 0.02%.</translation>
    </message>
    <message>
        <source>One study has plain samples and the other nested ones, which have far less noise. They cannot be pooled. Run every part with the same --sampling, or set the two side by side with “lrperc-cli compare”.</source>
        <translation>Eine Studie hat einfache Stichproben und die andere geschachtelte, die viel weniger rauschen. Sie lassen sich nicht zusammenlegen. Rechnen Sie jeden Teil mit demselben --sampling, oder stellen Sie beide mit „lrperc-cli compare“ nebeneinander.</translation>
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
        <translation>Aufruf: lrperc-cli BEFEHL [OPTIONEN]
Simuliert langreichweitige Perkolation auf einer Kette oder in einer Ebene, die
langreichweitige Ising-Kette und Bindungs- oder Knotenperkolation auf dem
Quadratgitter.

Befehle:
%1
„lrperc-cli BEFEHL --help“ zeigt die Optionen eines Befehls, --version die
Version. Ergebnisse gehen auf die Standardausgabe. Der Exit-Status ist 0 bei
Erfolg, 2 bei falscher Eingabe und 1 bei jedem anderen Fehler oder Abbruch.

Beispiel: lrperc-cli critical --sigma 1/2 --seconds 5
</translation>
    </message>
    <message>
        <source>peak at %1 = %2</source>
        <translation>Maximum bei %1 = %2</translation>
    </message>
    <message>
        <source>A measurement takes systems of up to %1 sites. Use smaller sizes.</source>
        <translation>Eine Messung nimmt Systeme mit bis zu %1 Knoten an. Wählen Sie kleinere Größen.</translation>
    </message>
    <message>
        <source>ν, β, γ, τ and the fractal dimension, from a search of 15 seconds.</source>
        <translation>ν, β, γ, τ und die fraktale Dimension aus einer Suche von 15 Sekunden.</translation>
    </message>
    <message>
        <source>Measure what the clusters look like, and print it as CSV.</source>
        <translation>Die Gestalt der Cluster messen und als CSV ausgeben.</translation>
    </message>
    <message>
        <source>With --animate, follow an outbreak from this site or from one of the largest cluster, at the value of --grid or at the threshold.</source>
        <translation>Mit --animate einem Ausbruch ab diesem Knoten oder einem des größten Clusters folgen, beim Wert von --grid oder an der Schwelle.</translation>
    </message>
    <message>
        <source>It can be given only together with --animate.</source>
        <translation>Sie kann nur zusammen mit --animate angegeben werden.</translation>
    </message>
    <message>
        <source>An outbreak needs bonds that stay, which this model does not have.</source>
        <translation>Ein Ausbruch braucht bleibende Bindungen, und die hat dieses Modell nicht.</translation>
    </message>
    <message>
        <source>An outbreak spreads at one value, such as 0.3, and not over a range.</source>
        <translation>Ein Ausbruch breitet sich bei einem Wert aus, etwa 0.3, und nicht über einen Bereich.</translation>
    </message>
    <message>
        <source>Exponents</source>
        <translation>Exponenten</translation>
    </message>
    <message>
        <source>The critical exponents beside their known values, and the fractal dimension.</source>
        <translation>Die kritischen Exponenten neben ihren bekannten Werten und die fraktale Dimension.</translation>
    </message>
    <message>
        <source>Without the largest</source>
        <translation>Ohne den größten</translation>
    </message>
    <message>
        <source>How the other clusters grow until the giant one swallows them.</source>
        <translation>Wie die übrigen Cluster wachsen, bis der Riesencluster sie schluckt.</translation>
    </message>
    <message>
        <source>Spanning</source>
        <translation>Durchspannen</translation>
    </message>
    <message>
        <source>How often a cluster reaches from the top of the lattice to the bottom.</source>
        <translation>Wie oft ein Cluster vom oberen Rand des Gitters bis zum unteren reicht.</translation>
    </message>
    <message>
        <source>Connectivity</source>
        <translation>Konnektivität</translation>
    </message>
    <message>
        <source>How likely two sites are to be in one cluster, and what η means.</source>
        <translation>Wie wahrscheinlich zwei Knoten im selben Cluster liegen und was η bedeutet.</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>How few bonds lead from one site to another.</source>
        <translation>Wie wenige Bindungen von einem Knoten zu einem anderen führen.</translation>
    </message>
    <message>
        <source>Outbreak</source>
        <translation>Ausbruch</translation>
    </message>
    <message>
        <source>How an epidemic spreads from one site along the bonds.</source>
        <translation>Wie sich eine Epidemie von einem Knoten aus entlang der Bindungen ausbreitet.</translation>
    </message>
    <message>
        <source>Where is the threshold?</source>
        <translation>Wo ist die Schwelle?</translation>
    </message>
    <message>
        <source>Several ways to find where a giant cluster first appears.</source>
        <translation>Mehrere Wege zu der Stelle, an der zuerst ein Riesencluster entsteht.</translation>
    </message>
    <message>
        <source>How large?</source>
        <translation>Wie groß?</translation>
    </message>
    <message>
        <source>How large the largest cluster is, and all the others.</source>
        <translation>Wie groß der größte Cluster ist und wie groß alle anderen.</translation>
    </message>
    <message>
        <source>How far?</source>
        <translation>Wie weit?</translation>
    </message>
    <message>
        <source>How far a cluster reaches, and how quickly an outbreak gets there.</source>
        <translation>Wie weit ein Cluster reicht und wie schnell ein Ausbruch dorthin kommt.</translation>
    </message>
    <message>
        <source>Which exponents?</source>
        <translation>Welche Exponenten?</translation>
    </message>
    <message>
        <source>The power laws that hold near the threshold.</source>
        <translation>Die Potenzgesetze, die nahe der Schwelle gelten.</translation>
    </message>
    <message>
        <source>What does σ do?</source>
        <translation>Was bewirkt σ?</translation>
    </message>
    <message>
        <source>How the range of the bonds changes the transition.</source>
        <translation>Wie die Reichweite der Bindungen den Übergang verändert.</translation>
    </message>
    <message>
        <source>How is it done?</source>
        <translation>Wie geht das?</translation>
    </message>
    <message>
        <source>How the program draws a realization.</source>
        <translation>Wie das Programm eine Realisierung auswürfelt.</translation>
    </message>
    <message>
        <source>The chance G that two sites r apart are in one cluster.</source>
        <translation>Die Chance G, dass zwei Knoten im Abstand r im selben Cluster liegen.</translation>
    </message>
    <message>
        <source>Are two sites r apart in one cluster?</source>
        <translation>Liegen zwei Knoten im Abstand r im selben Cluster?</translation>
    </message>
    <message>
        <source>G(r) is the chance that two sites r apart are in one cluster. At the threshold it is a straight line on these axes, whose slope 2 − d − η in d dimensions defines the exponent η. Above the threshold it levels off, since both sites may be in the giant cluster.</source>
        <translation>G(r) ist die Chance, dass zwei Knoten im Abstand r im selben Cluster liegen. An der Schwelle ist es auf diesen Achsen eine Gerade, deren Steigung 2 − d − η in d Dimensionen den Exponenten η definiert. Über der Schwelle flacht es ab, da beide Knoten im Riesencluster liegen können.</translation>
    </message>
    <message>
        <source>Below the threshold it bends to the steeper power law of a single bond, and never falls exponentially.</source>
        <translation>Unter der Schwelle biegt es zum steileren Potenzgesetz einer einzelnen Bindung ab und fällt nie exponentiell.</translation>
    </message>
    <message>
        <source>Below the threshold it falls exponentially.</source>
        <translation>Unter der Schwelle fällt es exponentiell.</translation>
    </message>
    <message>
        <source>distance r</source>
        <translation>Abstand r</translation>
    </message>
    <message>
        <source>connectivity G(r)</source>
        <translation>Konnektivität G(r)</translation>
    </message>
    <message>
        <source>at the threshold: slope %1 = %2, with η = %3</source>
        <translation>an der Schwelle: Steigung %1 = %2, mit η = %3</translation>
    </message>
    <message>
        <source>below it: slope %1 = %2</source>
        <translation>darunter: Steigung %1 = %2</translation>
    </message>
    <message>
        <source>The mean cluster size without the largest cluster.</source>
        <translation>Die mittlere Clustergröße ohne den größten Cluster.</translation>
    </message>
    <message>
        <source>How large the other clusters are</source>
        <translation>Wie groß die übrigen Cluster sind</translation>
    </message>
    <message>
        <source>This is the mean cluster size S with the largest cluster left out. Clusters grow until the giant one swallows them, so the curve has a peak. In larger systems the peak is higher, and closer to the threshold.</source>
        <translation>Dies ist die mittlere Clustergröße S ohne den größten Cluster. Cluster wachsen, bis der Riesencluster sie schluckt, deshalb hat die Kurve ein Maximum. In größeren Systemen ist es höher und liegt näher an der Schwelle.</translation>
    </message>
    <message>
        <source>S without the largest cluster</source>
        <translation>S ohne den größten Cluster</translation>
    </message>
    <message>
        <source>slope %1 from %2 = %3 to %4</source>
        <translation>Steigung %1 von %2 = %3 bis %4</translation>
    </message>
    <message>
        <source>The bonds D on the shortest path between connected sites r apart.</source>
        <translation>Die Bindungen D des kürzesten Wegs zwischen verbundenen Knoten im Abstand r.</translation>
    </message>
    <message>
        <source>How many bonds lead to a site r away?</source>
        <translation>Wie viele Bindungen führen zu einem Knoten im Abstand r?</translation>
    </message>
    <message>
        <source>D(r) is the mean number of bonds on the shortest path between two connected sites r apart.</source>
        <translation>D(r) ist die mittlere Zahl der Bindungen auf dem kürzesten Weg zwischen zwei verbundenen Knoten im Abstand r.</translation>
    </message>
    <message>
        <source>Above the threshold, with σ below the dimension d, long bonds make a small world: D grows only as a power of ln r. At σ = d it grows as a power of r, and beyond that in proportion to r. On the chain, set p_1 = 1 to see those two.</source>
        <translation>Über der Schwelle und mit σ unter der Dimension d schaffen lange Bindungen eine kleine Welt: D wächst nur wie eine Potenz von ln r. Bei σ = d wächst es wie eine Potenz von r und darüber proportional zu r. Setzen Sie auf der Kette p_1 = 1, um diese beiden Fälle zu sehen.</translation>
    </message>
    <message>
        <source>Above the threshold it grows in proportion to r. At the threshold it grows faster, since paths must wind round holes of every size.</source>
        <translation>Über der Schwelle wächst es proportional zu r. An der Schwelle wächst es schneller, da sich die Wege um Löcher jeder Größe winden müssen.</translation>
    </message>
    <message>
        <source>shortest path D(r)</source>
        <translation>kürzester Weg D(r)</translation>
    </message>
    <message>
        <source>straight line, D = r</source>
        <translation>Gerade, D = r</translation>
    </message>
    <message>
        <source>small world, (ln r)^{%1}</source>
        <translation>kleine Welt, (ln r)^{%1}</translation>
    </message>
    <message>
        <source>The new cases in generation t of an outbreak from a random site.</source>
        <translation>Die neuen Fälle in Generation t eines Ausbruchs ab einem zufälligen Knoten.</translation>
    </message>
    <message>
        <source>The average outbreak</source>
        <translation>Der mittlere Ausbruch</translation>
    </message>
    <message>
        <source>These are the new cases in each generation, averaged over many realizations and over the site at which the outbreak begins. Below the threshold they die away, and above it they grow until the giant cluster is used up.</source>
        <translation>Dies sind die neuen Fälle jeder Generation, gemittelt über viele Realisierungen und über den Knoten, an dem der Ausbruch beginnt. Unter der Schwelle klingen sie ab, und darüber nehmen sie zu, bis der Riesencluster aufgebraucht ist.</translation>
    </message>
    <message>
        <source>generation t</source>
        <translation>Generation t</translation>
    </message>
    <message>
        <source>new cases</source>
        <translation>neue Fälle</translation>
    </message>
    <message>
        <source>The chance that a cluster has a site in every row of a lattice.</source>
        <translation>Die Chance, dass ein Cluster in jeder Zeile eines Gitters einen Knoten hat.</translation>
    </message>
    <message>
        <source>How often a cluster spans the lattice</source>
        <translation>Wie oft ein Cluster das Gitter durchspannt</translation>
    </message>
    <message>
        <source>A cluster spans if it has a site in every row. The larger the lattice, the more the curve looks like a step at the threshold, and so the curves of all sizes cross there.</source>
        <translation>Ein Cluster durchspannt das Gitter, wenn er in jeder Zeile einen Knoten hat. Je größer das Gitter, desto mehr gleicht die Kurve einer Stufe an der Schwelle, und deshalb schneiden sich dort die Kurven aller Größen.</translation>
    </message>
    <message>
        <source>spanning probability</source>
        <translation>Chance des Durchspannens</translation>
    </message>
    <message>
        <source>correlation length ∼ %1^{−ν}</source>
        <translation>Korrelationslänge ∼ %1^{−ν}</translation>
    </message>
    <message>
        <source>measured: slopes of the curves</source>
        <translation>gemessen: Steigungen der Kurven</translation>
    </message>
    <message>
        <source>magnetization ∼ %1^β</source>
        <translation>Magnetisierung ∼ %1^β</translation>
    </message>
    <message>
        <source>giant cluster&apos;s share ∼ %1^β</source>
        <translation>Anteil des Riesenclusters ∼ %1^β</translation>
    </message>
    <message>
        <source>follows: %1</source>
        <translation>folgt: %1</translation>
    </message>
    <message>
        <source>susceptibility ∼ %1^{−γ}</source>
        <translation>Suszeptibilität ∼ %1^{−γ}</translation>
    </message>
    <message>
        <source>mean cluster size ∼ %1^{−γ}</source>
        <translation>mittlere Clustergröße ∼ %1^{−γ}</translation>
    </message>
    <message>
        <source>clusters of size s ∼ s^{−τ}</source>
        <translation>Cluster der Größe s ∼ s^{−τ}</translation>
    </message>
    <message>
        <source>largest cluster ∼ %1 to the power d_f</source>
        <translation>größter Cluster ∼ %1 hoch d_f</translation>
    </message>
    <message>
        <source>measured: largest cluster</source>
        <translation>gemessen: größter Cluster</translation>
    </message>
    <message>
        <source>withheld</source>
        <translation>nicht angegeben</translation>
    </message>
    <message>
        <source>The exponents appear once the threshold is found.</source>
        <translation>Die Exponenten erscheinen, sobald die Schwelle gefunden ist.</translation>
    </message>
    <message>
        <source>Exponents are estimated only under the system&apos;s own power of the size.</source>
        <translation>Exponenten werden nur mit der systemeigenen Potenz der Größe geschätzt.</translation>
    </message>
    <message>
        <source>The largest cluster is not measured here, so d_f is withheld, and β and τ with it.</source>
        <translation>Der größte Cluster wird hier nicht gemessen, deshalb fehlt d_f und mit ihm β und τ.</translation>
    </message>
    <message>
        <source>In mean field hyperscaling fails: the largest cluster has no fractal dimension from which β and τ would follow.</source>
        <translation>Im Molekularfeld gilt kein Hyperscaling: Der größte Cluster hat keine fraktale Dimension, aus der β und τ folgen würden.</translation>
    </message>
    <message>
        <source>γ needs η, which is not measured here.</source>
        <translation>γ braucht η, das hier nicht gemessen wird.</translation>
    </message>
    <message>
        <source>Some exponents need more data. Use at least three sizes, and run for longer.</source>
        <translation>Einige Exponenten brauchen mehr Daten. Wählen Sie mindestens drei Größen und rechnen Sie länger.</translation>
    </message>
    <message>
        <source>Site percolation on a square</source>
        <translation>Knotenperkolation im Quadrat</translation>
    </message>
    <message>
        <source>Chance that a site is occupied, %1</source>
        <translation>Besetzungschance eines Knotens, %1</translation>
    </message>
    <message>
        <source>Table of exponents</source>
        <translation>Tabelle der Exponenten</translation>
    </message>
    <message>
        <source>ν and d_f are measured at the threshold, and so is η. The other exponents follow from these by the scaling relations. The last two columns are for comparison, and enter no estimate.</source>
        <translation>ν und d_f werden an der Schwelle gemessen, ebenso η. Die anderen Exponenten folgen daraus über die Skalenrelationen. Die letzten beiden Spalten dienen dem Vergleich und gehen in keine Schätzung ein.</translation>
    </message>
    <message>
        <source>what it describes</source>
        <translation>was er beschreibt</translation>
    </message>
    <message>
        <source>result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>how it was found</source>
        <translation>wie er bestimmt wurde</translation>
    </message>
    <message>
        <source>size %1</source>
        <translation>Größe %1</translation>
    </message>
    <message>
        <source>sites in the largest cluster</source>
        <translation>Knoten im größten Cluster</translation>
    </message>
    <message>
        <source>The largest cluster at the threshold</source>
        <translation>Der größte Cluster an der Schwelle</translation>
    </message>
    <message>
        <source>The points appear with the exponents.</source>
        <translation>Die Punkte erscheinen mit den Exponenten.</translation>
    </message>
    <message>
        <source>The largest cluster is not measured for this model.</source>
        <translation>Der größte Cluster wird für dieses Modell nicht gemessen.</translation>
    </message>
    <message>
        <source>a compact cluster: slope %1</source>
        <translation>ein kompakter Cluster: Steigung %1</translation>
    </message>
    <message>
        <source>a fractal: slope %1</source>
        <translation>ein Fraktal: Steigung %1</translation>
    </message>
    <message>
        <source>measured: %1</source>
        <translation>gemessen: %1</translation>
    </message>
    <message>
        <source>This outbreak</source>
        <translation>Dieser Ausbruch</translation>
    </message>
    <message>
        <source>Click a site in the picture to begin there.</source>
        <translation>Ein Klick auf einen Knoten im Bild startet dort.</translation>
    </message>
    <message>
        <source>by long jumps</source>
        <translation>durch weite Sprünge</translation>
    </message>
    <message>
        <source>Empty site</source>
        <translation>Leerer Knoten</translation>
    </message>
    <message>
        <source>The outbreak begins here</source>
        <translation>Hier beginnt der Ausbruch</translation>
    </message>
    <message>
        <source>No path leads here</source>
        <translation>Kein Weg führt hierher</translation>
    </message>
    <message>
        <source>Distance: %1 · bonds on the shortest path: %2</source>
        <translation>Abstand: %1 · Bindungen auf dem kürzesten Weg: %2</translation>
    </message>
    <message>
        <source>The first site is empty</source>
        <translation>Der erste Knoten ist leer</translation>
    </message>
    <message>
        <source>Generation %1</source>
        <translation>Generation %1</translation>
    </message>
    <message>
        <source>cases: %1</source>
        <translation>Fälle: %1</translation>
    </message>
    <message>
        <source>long jumps: %1</source>
        <translation>weite Sprünge: %1</translation>
    </message>
    <message>
        <source>time runs outwards</source>
        <translation>die Zeit läuft nach außen</translation>
    </message>
    <message>
        <source>time runs downwards</source>
        <translation>die Zeit läuft nach unten</translation>
    </message>
    <message>
        <source>local outbreaks, each begun by a long jump</source>
        <translation>lokale Herde, jeder aus einem weiten Sprung</translation>
    </message>
    <message>
        <source>earlier cases</source>
        <translation>frühere Fälle</translation>
    </message>
    <message>
        <source>occupied: %1</source>
        <translation>besetzt: %1</translation>
    </message>
    <message>
        <source>A course needs a title.</source>
        <translation>Ein Kurs braucht einen Titel.</translation>
    </message>
    <message>
        <source>A pin runs for a number of realizations, so it cannot have --seconds, --error or --method auto.</source>
        <translation>Ein angehefteter Lauf hat eine Zahl von Realisierungen und kann daher weder --seconds noch --error oder --method auto haben.</translation>
    </message>
    <message>
        <source>With these sizes a pin may ask for at most %1.</source>
        <translation>Bei diesen Größen darf ein angehefteter Lauf höchstens %1 verlangen.</translation>
    </message>
    <message>
        <source>%1 is no bond. Name two sites from a to f, as in c-d.</source>
        <translation>%1 ist keine Bindung. Nennen Sie zwei Knoten von a bis f, etwa c-d.</translation>
    </message>
    <message>
        <source>A lesson may take up to %1 KiB, and so may a whole course.</source>
        <translation>Eine Lektion darf bis zu %1 KiB groß sein, ein ganzer Kurs ebenso.</translation>
    </message>
    <message>
        <source>A course has no key %1. Its keys are %2.</source>
        <translation>Ein Kurs hat keinen Schlüssel %1. Seine Schlüssel sind %2.</translation>
    </message>
    <message>
        <source>The value must be a list of 1 to %1 lessons, each a name or an object.</source>
        <translation>Der Wert muss eine Liste von 1 bis %1 Lektionen sein, jede ein Name oder ein Objekt.</translation>
    </message>
    <message>
        <source>%1 is not one of the words %2.</source>
        <translation>%1 ist keines der Wörter %2.</translation>
    </message>
    <message>
        <source>Give at least two choices, and a text for each.</source>
        <translation>Geben Sie mindestens zwei Antworten an, jede mit einem Text.</translation>
    </message>
    <message>
        <source>A prediction is either a choice or a click on the plot.</source>
        <translation>Eine Vorhersage ist entweder eine Auswahl oder ein Klick ins Diagramm.</translation>
    </message>
    <message>
        <source>There is no plot to click while the picture is maximized.</source>
        <translation>Solange das Bild maximiert ist, gibt es kein Diagramm zum Anklicken.</translation>
    </message>
    <message>
        <source>A prediction needs a question.</source>
        <translation>Eine Vorhersage braucht eine Frage.</translation>
    </message>
    <message>
        <source>There are no choices to count.</source>
        <translation>Es gibt keine Antworten zum Abzählen.</translation>
    </message>
    <message>
        <source>The slider of C, p or K</source>
        <translation>Der Regler von C, p oder K</translation>
    </message>
    <message>
        <source>The slider of %1</source>
        <translation>Der Regler von %1</translation>
    </message>
    <message>
        <source>The button that plays the picture</source>
        <translation>Die Taste, die das Bild abspielt</translation>
    </message>
    <message>
        <source>The size of the picture</source>
        <translation>Die Größe des Bildes</translation>
    </message>
    <message>
        <source>The button “Run”</source>
        <translation>Die Taste „Start“</translation>
    </message>
    <message>
        <source>The button “New sample”</source>
        <translation>Die Taste „Neue Stichprobe“</translation>
    </message>
    <message>
        <source>The power of the size</source>
        <translation>Die Potenz der Größe</translation>
    </message>
    <message>
        <source>The logarithmic scale</source>
        <translation>Die logarithmische Skala</translation>
    </message>
    <message>
        <source>A bond of the tiny chain</source>
        <translation>Eine Bindung der Minikette</translation>
    </message>
    <message>
        <source>The button “Fit”</source>
        <translation>Die Taste „Fitten“</translation>
    </message>
    <message>
        <source>The button “Grow another”</source>
        <translation>Die Taste „Neuer Cluster“</translation>
    </message>
    <message>
        <source>The published values</source>
        <translation>Die publizierten Werte</translation>
    </message>
    <message>
        <source>The button “Next length”</source>
        <translation>Die Taste „Nächste Länge“</translation>
    </message>
    <message>
        <source>The list of models</source>
        <translation>Die Liste der Modelle</translation>
    </message>
    <message>
        <source>The system sizes</source>
        <translation>Die Systemgrößen</translation>
    </message>
    <message>
        <source>The further settings</source>
        <translation>Die weiteren Einstellungen</translation>
    </message>
    <message>
        <source>The button “Find the threshold”</source>
        <translation>Die Taste „Schwelle finden“</translation>
    </message>
    <message>
        <source>The step %1 needs the page %2.</source>
        <translation>Der Schritt %1 braucht die Seite %2.</translation>
    </message>
    <message>
        <source>The step %1 needs a value.</source>
        <translation>Der Schritt %1 braucht einen Wert.</translation>
    </message>
    <message>
        <source>The step %1 takes no value.</source>
        <translation>Der Schritt %1 hat keinen Wert.</translation>
    </message>
    <message>
        <source>A lesson may press “Run” only once, since each press quadruples the work.</source>
        <translation>Eine Lektion darf „Start“ nur einmal drücken, denn jeder Druck vervierfacht die Arbeit.</translation>
    </message>
    <message>
        <source>It needs a course.</source>
        <translation>Dazu braucht es einen Kurs.</translation>
    </message>
    <message>
        <source>Open a lesson or a course from a file, or one of these lessons: %1.</source>
        <translation>Eine Lektion oder einen Kurs aus einer Datei öffnen, oder eine dieser Lektionen: %1.</translation>
    </message>
    <message>
        <source>(attempt %1)</source>
        <translation>(Versuch %1)</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>Vorhersage</translation>
    </message>
    <message>
        <source>There are no answers to save yet. Make a prediction in a lesson first.</source>
        <translation>Es gibt noch keine Antworten zum Speichern. Treffen Sie zuerst in einer Lektion eine Vorhersage.</translation>
    </message>
    <message>
        <source>My answers: %1</source>
        <translation>Meine Antworten: %1</translation>
    </message>
    <message>
        <source>Lessons done: %1 of %2.</source>
        <translation>Erledigte Lektionen: %1 von %2.</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>What percolation is</source>
        <translation>Was Perkolation ist</translation>
    </message>
    <message>
        <source>Finding a threshold</source>
        <translation>Eine Schwelle finden</translation>
    </message>
    <message>
        <source>Going further</source>
        <translation>Weiterführendes</translation>
    </message>
    <message>
        <source>Extras</source>
        <translation>Extras</translation>
    </message>
    <message>
        <source>power of %1: %2</source>
        <translation>Potenz von %1: %2</translation>
    </message>
    <message>
        <source>largest cluster: %1 of %2 sites</source>
        <translation>größter Cluster: %1 von %2 Knoten</translation>
    </message>
    <message>
        <source>Thresholds of repeated samples</source>
        <translation>Schwellen wiederholter Stichproben</translation>
    </message>
    <message>
        <source>Each dot is the same study with other random numbers. Their scatter shows what an error bar means.</source>
        <translation>Jeder Punkt ist dieselbe Studie mit anderen Zufallszahlen. Ihre Streuung zeigt, was ein Fehlerbalken bedeutet.</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Wiederholungen</translation>
    </message>
    <message>
        <source>How the threshold scatters from one sample to the next.</source>
        <translation>Wie die Schwelle von Stichprobe zu Stichprobe streut.</translation>
    </message>
    <message>
        <source>Tiny chain</source>
        <translation>Minikette</translation>
    </message>
    <message>
        <source>Turn the bonds of six sites on and off, and see how S and Q_G are worked out.</source>
        <translation>Schalten Sie die Bindungen von sechs Knoten ein und aus, und sehen Sie, wie S und Q_G berechnet werden.</translation>
    </message>
    <message>
        <source>Every value is locked. Unlock the one that the fit should find.</source>
        <translation>Alle Werte sind gesperrt. Entsperren Sie den, den der Fit finden soll.</translation>
    </message>
    <message>
        <source>The locked threshold lies outside the window. Move it inside, or unlock it.</source>
        <translation>Die gesperrte Schwelle liegt außerhalb des Bereichs. Schieben Sie sie hinein oder entsperren Sie sie.</translation>
    </message>
    <message>
        <source>growing as %1</source>
        <translation>wächst wie %1</translation>
    </message>
    <message>
        <source>crossings of %1, which give %2</source>
        <translation>Schnittpunkte von %1, ergeben %2</translation>
    </message>
    <message>
        <source>crossings of %1, not used for %2</source>
        <translation>Schnittpunkte von %1, nicht in %2</translation>
    </message>
    <message>
        <source>Each disc is the %1 at which the curves of %2 for two successive sizes cross.</source>
        <translation>Jeder Punkt ist das %1, bei dem sich die Kurven von %2 zweier aufeinanderfolgender Größen schneiden.</translation>
    </message>
    <message>
        <source>Each diamond is the %1 at which the curves of %2 for two successive sizes cross.</source>
        <translation>Jede Raute ist das %1, bei dem sich die Kurven von %2 zweier aufeinanderfolgender Größen schneiden.</translation>
    </message>
    <message>
        <source>phase boundary %1</source>
        <translation>Phasengrenze %1</translation>
    </message>
    <message>
        <source>The scan has not settled the unshaded parts.</source>
        <translation>Die ungefärbten Teile hat der Scan nicht geklärt.</translation>
    </message>
    <message>
        <source>The dotted line is only a lower bound. A scan measures the boundary.</source>
        <translation>Gepunktet: nur eine untere Schranke. Ein Scan misst die Phasengrenze.</translation>
    </message>
    <message>
        <source>Seed %1: %2</source>
        <translation>Seed %1: %2</translation>
    </message>
    <message>
        <source>sample</source>
        <translation>Stichprobe</translation>
    </message>
    <message>
        <source>The threshold from each sample, with its error bar</source>
        <translation>Die Schwelle aus jeder Stichprobe, mit Fehlerbalken</translation>
    </message>
    <message>
        <source>A dot appears as soon as the threshold is known.</source>
        <translation>Ein Punkt erscheint, sobald die Schwelle bekannt ist.</translation>
    </message>
    <message>
        <source>%1 of %2 bars reach the mean.</source>
        <translation>%1 von %2 Balken erreichen den Mittelwert.</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Each press of “New sample” adds a dot.</source>
        <translation>Jeder Druck auf „Neue Stichprobe“ fügt einen Punkt hinzu.</translation>
    </message>
    <message>
        <source>Plain %1, with no power of %2</source>
        <translation>%1 allein, ohne Potenz von %2</translation>
    </message>
    <message>
        <source>No simple curve fits the points, so none is drawn.</source>
        <translation>Keine einfache Kurve passt zu den Punkten, daher wird keine gezeichnet.</translation>
    </message>
</context>
<context>
    <name>lrperc::Actions</name>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Start</translation>
    </message>
    <message>
        <source>Starts or resumes. Once the target is reached, it goes on to four times as much.</source>
        <translation>Startet oder setzt fort. Ist das Ziel erreicht, geht es bis zum Vierfachen weiter.</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pause</translation>
    </message>
    <message>
        <source>Holds the simulation and keeps its data.</source>
        <translation>Hält die Simulation an und behält ihre Daten.</translation>
    </message>
    <message>
        <source>&amp;Step</source>
        <translation>S&amp;chritt</translation>
    </message>
    <message>
        <source>&amp;New sample</source>
        <translation>&amp;Neue Stichprobe</translation>
    </message>
    <message>
        <source>Draws a new seed: another picture and independent curves.</source>
        <translation>Zieht einen neuen Seed: ein anderes Bild und unabhängige Kurven.</translation>
    </message>
    <message>
        <source>R&amp;eset</source>
        <translation>&amp;Zurücksetzen</translation>
    </message>
    <message>
        <source>Discards the data and keeps the settings. Undo brings the data back.</source>
        <translation>Verwirft die Daten und behält die Einstellungen. „Rückgängig“ holt die Daten zurück.</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Export figures and their data…</source>
        <translation>&amp;Abbildungen und ihre Daten exportieren…</translation>
    </message>
    <message>
        <source>Export results &amp;table…</source>
        <translation>&amp;Ergebnistabelle exportieren…</translation>
    </message>
    <message>
        <source>Export all &amp;curves…</source>
        <translation>Alle &amp;Kurven exportieren…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Copy &amp;figure</source>
        <translation>&amp;Abbildung kopieren</translation>
    </message>
    <message>
        <source>Copy as &amp;command</source>
        <translation>Als &amp;Befehl kopieren</translation>
    </message>
    <message>
        <source>&amp;Presentation</source>
        <translation>&amp;Präsentation</translation>
    </message>
    <message>
        <source>Full screen with large type, thick lines and the essential controls.</source>
        <translation>Vollbild mit großer Schrift, dicken Linien und den wichtigsten Bedienelementen.</translation>
    </message>
    <message>
        <source>&amp;Maximize or restore panel</source>
        <translation>Ansicht &amp;maximieren oder wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Controls</source>
        <translation>&amp;Bedienfeld</translation>
    </message>
    <message>
        <source>&amp;Reset layout</source>
        <translation>Anordnung &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Definitions and formulas</source>
        <translation>&amp;Definitionen und Formeln</translation>
    </message>
    <message>
        <source>&amp;Keyboard and mouse</source>
        <translation>&amp;Tastatur und Maus</translation>
    </message>
    <message>
        <source>&amp;About lrperc</source>
        <translation>Über &amp;lrperc</translation>
    </message>
    <message>
        <source>Goes back to the study before, with all its data.</source>
        <translation>Kehrt zur vorigen Studie zurück, mit all ihren Daten.</translation>
    </message>
    <message>
        <source>&amp;Merge files into this one…</source>
        <translation>Dateien hiermit &amp;vereinen…</translation>
    </message>
    <message>
        <source>&amp;Exponents and details</source>
        <translation>E&amp;xponenten und Details</translation>
    </message>
    <message>
        <source>Export a&amp;nimation…</source>
        <translation>A&amp;nimation exportieren…</translation>
    </message>
    <message>
        <source>&amp;Pin this result</source>
        <translation>Dieses Ergebnis &amp;anheften</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Anheften</translation>
    </message>
    <message>
        <source>Pin &amp;files…</source>
        <translation>&amp;Dateien anheften…</translation>
    </message>
    <message>
        <source>&amp;Side by side</source>
        <translation>&amp;Nebeneinander</translation>
    </message>
    <message>
        <source>Shows the parameters and estimates of the present and the pinned runs in one table.</source>
        <translation>Zeigt Parameter und Schätzwerte des aktuellen und der angehefteten Läufe in einer Tabelle.</translation>
    </message>
    <message>
        <source>&amp;Export the comparison…</source>
        <translation>Vergleich &amp;exportieren…</translation>
    </message>
    <message>
        <source>&amp;Unpin all</source>
        <translation>Alle &amp;lösen</translation>
    </message>
    <message>
        <source>&amp;Bring back the pins from before</source>
        <translation>Zuvor Angeheftetes &amp;zurückholen</translation>
    </message>
    <message>
        <source>Copy &amp;link</source>
        <translation>&amp;Link kopieren</translation>
    </message>
    <message>
        <source>&amp;Address for links…</source>
        <translation>A&amp;dresse für Links…</translation>
    </message>
    <message>
        <source>Finds the threshold by whichever method is the most precise, in about 15 seconds. It brackets the transition, narrows the window and adds larger sizes by itself.</source>
        <translation>Findet die Schwelle mit der jeweils genauesten Methode, in etwa 15 Sekunden. Die Suche grenzt den Übergang ein, verengt den Bereich und nimmt selbstständig größere Systeme hinzu.</translation>
    </message>
    <message>
        <source>Adds one realization to every size. With spins, the picture also goes to the next stage of its update. In an outbreak, it goes on by one generation instead.</source>
        <translation>Fügt jeder Größe eine Realisierung hinzu. Bei Spins geht auch das Bild zur nächsten Phase seines Updates. Bei einem Ausbruch geht es stattdessen eine Generation weiter.</translation>
    </message>
    <message>
        <source>Keeps this result on the plots, to compare it with the next ones.</source>
        <translation>Behält dieses Ergebnis in den Diagrammen, zum Vergleich mit den nächsten.</translation>
    </message>
</context>
<context>
    <name>lrperc::AdviceButtons</name>
    <message>
        <source>Undo brings this run back.</source>
        <translation>Rückgängig holt diesen Lauf zurück.</translation>
    </message>
    <message>
        <source>Use the right power</source>
        <translation>Richtige Potenz nehmen</translation>
    </message>
    <message>
        <source>Rescales the curves by the power of the size under which they cross at the threshold.</source>
        <translation>Skaliert die Kurven mit der Potenz der Größe, bei der sie sich an der Schwelle schneiden.</translation>
    </message>
    <message>
        <source>Try a σ with a threshold</source>
        <translation>Ein σ mit Schwelle wählen</translation>
    </message>
    <message>
        <source>Starts again at the model&apos;s usual σ.</source>
        <translation>Beginnt neu beim üblichen σ des Modells.</translation>
    </message>
    <message>
        <source>Run that grid</source>
        <translation>Dieses Raster rechnen</translation>
    </message>
    <message>
        <source>Starts again on the suggested grid.</source>
        <translation>Beginnt neu auf dem vorgeschlagenen Raster.</translation>
    </message>
    <message>
        <source>Use all sizes</source>
        <translation>Alle Größen verwenden</translation>
    </message>
    <message>
        <source>Takes the sizes that were left out back in.</source>
        <translation>Nimmt die ausgelassenen Größen wieder auf.</translation>
    </message>
    <message>
        <source>Start the run</source>
        <translation>Lauf starten</translation>
    </message>
    <message>
        <source>Adds realizations, which shrinks the errors.</source>
        <translation>Fügt Realisierungen hinzu, was die Fehler verkleinert.</translation>
    </message>
    <message>
        <source>Run for longer</source>
        <translation>Länger rechnen</translation>
    </message>
    <message>
        <source>Add a size</source>
        <translation>Größe hinzufügen</translation>
    </message>
    <message>
        <source>Starts again with one more, larger size.</source>
        <translation>Beginnt neu mit einer weiteren, größeren Größe.</translation>
    </message>
    <message>
        <source>Widen the window</source>
        <translation>Bereich erweitern</translation>
    </message>
    <message>
        <source>Starts again on a wider window.</source>
        <translation>Beginnt neu auf einem breiteren Bereich.</translation>
    </message>
    <message>
        <source>Refine at the crossing</source>
        <translation>Am Schnittpunkt verfeinern</translation>
    </message>
    <message>
        <source>Starts again with more points, on a window centred on the crossing.</source>
        <translation>Beginnt neu mit mehr Punkten, auf einem Bereich um den Schnittpunkt.</translation>
    </message>
</context>
<context>
    <name>lrperc::AlgorithmPanel</name>
    <message>
        <source>Next length</source>
        <translation>Nächste Länge</translation>
    </message>
    <message>
        <source>Samples the bonds that are one site longer. All pairs of one length share one probability.</source>
        <translation>Zieht die um einen Knoten längeren Bindungen. Alle Paare einer Länge haben dieselbe Wahrscheinlichkeit.</translation>
    </message>
    <message>
        <source>Goes through all lengths, from the shortest.</source>
        <translation>Geht alle Längen durch, von der kürzesten an.</translation>
    </message>
    <message>
        <source>Goes back to the bonds between neighbours.</source>
        <translation>Kehrt zu den Bindungen zwischen Nachbarn zurück.</translation>
    </message>
    <message>
        <source>Time again</source>
        <translation>Neu messen</translation>
    </message>
    <message>
        <source>Times both methods anew, on chains of doubling size.</source>
        <translation>Misst die Zeit beider Methoden neu, an Ketten von jeweils doppelter Größe.</translation>
    </message>
    <message>
        <source>Among pairs that are each open with probability p, the gap to the next open one is geometric: ⌊ln U / ln(1 − p)⌋ for a uniform U.</source>
        <translation>Ist jedes Paar mit Wahrscheinlichkeit p offen, so ist die Lücke bis zum nächsten offenen geometrisch verteilt: ⌊ln U / ln(1 − p)⌋ mit gleichverteiltem U.</translation>
    </message>
    <message>
        <source>First length</source>
        <translation>Erste Länge</translation>
    </message>
    <message>
        <source>Play lengths</source>
        <translation>Längen abspielen</translation>
    </message>
    <message>
        <source>Pause lengths</source>
        <translation>Längen anhalten</translation>
    </message>
</context>
<context>
    <name>lrperc::AnalysisController</name>
    <message>
        <source>There are no curves to fit yet. Press Run.</source>
        <translation>Es gibt noch keine Kurven zum Fitten. Drücken Sie „Start“.</translation>
    </message>
</context>
<context>
    <name>lrperc::AnimationDialog</name>
    <message>
        <source>Dark background</source>
        <translation>Dunkler Hintergrund</translation>
    </message>
    <message>
        <source>Export an animation</source>
        <translation>Eine Animation exportieren</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>GIF, which plays by itself</source>
        <translation>GIF, das von selbst läuft</translation>
    </message>
    <message>
        <source>PDF, a page for each step</source>
        <translation>PDF, eine Seite je Schritt</translation>
    </message>
    <message>
        <source>Web page with a slider</source>
        <translation>Webseite mit Schieberegler</translation>
    </message>
    <message>
        <source>from 0 through the threshold</source>
        <translation>von 0 über die Schwelle hinaus</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>A GIF stays under 5 MB. The web page is one file, and needs no network.</source>
        <translation>Ein GIF bleibt unter 5 MB. Die Webseite ist eine einzige Datei und braucht kein Netz.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Leave this empty, or type the first value, the last and their number, such as 0:0.5:26.</source>
        <translation>Leer lassen, oder den ersten Wert, den letzten und die Anzahl eingeben, etwa 0:0.5:26.</translation>
    </message>
    <message>
        <source>Uses the colours of the dark theme, for dark slides.</source>
        <translation>Verwendet die Farben des dunklen Designs, für dunkle Folien.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Asks for a file, then draws the animation into it.</source>
        <translation>Fragt nach einer Datei und zeichnet dann die Animation hinein.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Stops drawing, and writes nothing.</source>
        <translation>Beendet das Zeichnen und schreibt nichts.</translation>
    </message>
    <message>
        <source>The animation shows the realization in the picture, of %1 = %2, as %3 rises. It states the parameters and the seed.</source>
        <translation>Die Animation zeigt die Realisierung aus dem Bild, mit %1 = %2, bei wachsendem %3. Sie nennt die Parameter und den Seed.</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was written.</source>
        <translation>Abgebrochen. Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>The animation follows the outbreak in the picture to its end. It states the parameters and the seed.</source>
        <translation>Die Animation folgt dem Ausbruch im Bild bis zu seinem Ende. Sie nennt die Parameter und den Seed.</translation>
    </message>
</context>
<context>
    <name>lrperc::Autosave</name>
    <message>
        <source>Autosave failed. %1</source>
        <translation>Automatisches Speichern fehlgeschlagen. %1</translation>
    </message>
</context>
<context>
    <name>lrperc::Banner</name>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Hides this message.</source>
        <translation>Blendet diese Meldung aus.</translation>
    </message>
</context>
<context>
    <name>lrperc::CasesPanel</name>
    <message>
        <source>Cases of the outbreak against time</source>
        <translation>Fälle des Ausbruchs über der Zeit</translation>
    </message>
    <message>
        <source>Each case is infectious for one generation, and infects all sites that it has a bond to. So the outbreak reaches exactly the cluster of its first site. Drag the red line to move through time.</source>
        <translation>Jeder Fall ist eine Generation lang ansteckend und infiziert alle Knoten, zu denen er eine Bindung hat. So erreicht der Ausbruch genau den Cluster seines ersten Knotens. Ziehen Sie die rote Linie, um durch die Zeit zu gehen.</translation>
    </message>
</context>
<context>
    <name>lrperc::CollapsePanel</name>
    <message>
        <source>Fit</source>
        <translation>Fitten</translation>
    </message>
    <message>
        <source>Data collapse</source>
        <translation>Datenkollaps</translation>
    </message>
    <message>
        <source>Near the threshold all sizes follow one curve, once both axes are scaled by the right powers of the size. The mismatch is the typical relative gap between the curves.</source>
        <translation>Nahe der Schwelle folgen alle Größen einer Kurve, wenn beide Achsen mit den richtigen Potenzen der Größe skaliert sind. Die Abweichung ist der typische relative Abstand der Kurven.</translation>
    </message>
    <message>
        <source>Use estimates</source>
        <translation>Schätzwerte</translation>
    </message>
    <message>
        <source>Lets the sliders follow the estimates from the crossings again.</source>
        <translation>Lässt die Regler wieder den Schätzwerten aus den Schnittpunkten folgen.</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Messgröße</translation>
    </message>
    <message>
        <source>The quantity whose curves are collapsed.</source>
        <translation>Die Messgröße, deren Kurven zur Deckung gebracht werden.</translation>
    </message>
    <message>
        <source>%1 (exact: %2)</source>
        <translation>%1 (exakt: %2)</translation>
    </message>
    <message>
        <source>The threshold. A wrong value shifts the curves sideways against each other.</source>
        <translation>Die Schwelle. Ein falscher Wert verschiebt die Kurven seitlich gegeneinander.</translation>
    </message>
    <message>
        <source>The transition narrows as the size to the power −1/ν. A wrong value gives the curves different slopes.</source>
        <translation>Der Übergang verengt sich wie die Größe hoch −1/ν. Ein falscher Wert gibt den Kurven verschiedene Steigungen.</translation>
    </message>
    <message>
        <source>Power of %1</source>
        <translation>Potenz von %1</translation>
    </message>
    <message>
        <source>The power of the size on the vertical axis. A wrong value shifts the curves up and down against each other.</source>
        <translation>Die Potenz der Größe auf der senkrechten Achse. Ein falscher Wert verschiebt die Kurven in der Höhe gegeneinander.</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Fit läuft…</translation>
    </message>
    <message>
        <source>The factor %1 is 1 at the threshold, so it changes no exponent. It keeps the curves together further from the threshold.</source>
        <translation>Der Faktor %1 ist an der Schwelle 1 und ändert daher keinen Exponenten. Er hält die Kurven auch weiter von der Schwelle zusammen.</translation>
    </message>
    <message>
        <source>The power was fitted too. It was %1 before, and “%3” brings back %2.</source>
        <translation>Auch die Potenz wurde angepasst. Vorher war sie %1, und „%3“ stellt %2 wieder her.</translation>
    </message>
    <message>
        <source>Moves the sliders that are not locked to the values with the smallest mismatch.</source>
        <translation>Stellt die nicht gesperrten Regler auf die Werte mit der kleinsten Abweichung.</translation>
    </message>
    <message>
        <source>The errors cover the noise and the drift with size.</source>
        <translation>Die Fehler umfassen das Rauschen und die Drift mit der Größe.</translation>
    </message>
    <message>
        <source>The fit used your value of the threshold. The study&apos;s result is %1.</source>
        <translation>Der Fit hat Ihren Wert der Schwelle benutzt. Das Ergebnis der Studie ist %1.</translation>
    </message>
    <message>
        <source>The fitted threshold is only a check. The study&apos;s result stays %1.</source>
        <translation>Die gefittete Schwelle ist nur eine Probe. Das Ergebnis der Studie bleibt %1.</translation>
    </message>
    <message>
        <source>The fit moves only what is not locked.</source>
        <translation>Der Fit ändert nur, was nicht gesperrt ist.</translation>
    </message>
</context>
<context>
    <name>lrperc::ComparisonTable</name>
    <message>
        <source>Results of the scan</source>
        <translation>Ergebnisse des Scans</translation>
    </message>
    <message>
        <source>Double-click a row, or press Enter, to explore its σ.</source>
        <translation>Ein Doppelklick auf eine Zeile oder die Eingabetaste öffnet ihr σ.</translation>
    </message>
    <message>
        <source>From this scan, with the error of the last digits in brackets.</source>
        <translation>Aus diesem Scan, mit dem Fehler der letzten Ziffern in Klammern.</translation>
    </message>
    <message>
        <source>published</source>
        <translation>publiziert</translation>
    </message>
    <message>
        <source>Table I of the paper. It is shown for comparison and enters no estimate.</source>
        <translation>Tabelle I des Artikels. Sie dient dem Vergleich und geht in keinen Schätzwert ein.</translation>
    </message>
    <message>
        <source>Ours minus published, in combined standard errors. Within ±2 the two agree.</source>
        <translation>Eigener minus publizierter Wert, in kombinierten Standardfehlern. Innerhalb von ±2 stimmen beide überein.</translation>
    </message>
    <message>
        <source>no crossing</source>
        <translation>kein Schnitt</translation>
    </message>
    <message>
        <source>The threshold from the scan by the other method.</source>
        <translation>Die Schwelle aus dem Scan mit der anderen Methode.</translation>
    </message>
    <message>
        <source>This scan minus the other, in combined standard errors. Within ±2 the two agree.</source>
        <translation>Dieser Scan minus der andere, in kombinierten Standardfehlern. Innerhalb von ±2 stimmen beide überein.</translation>
    </message>
    <message>
        <source>Bonds fall off with distance as r^{−%1−σ}.</source>
        <translation>Bindungen nehmen mit dem Abstand wie r^{−%1−σ} ab.</translation>
    </message>
    <message>
        <source>method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>The method that gives this σ the smaller error.</source>
        <translation>Die Methode, die bei diesem σ den kleineren Fehler liefert.</translation>
    </message>
</context>
<context>
    <name>lrperc::CourseEditor</name>
    <message>
        <source>Title of the course</source>
        <translation>Titel des Kurses</translation>
    </message>
    <message>
        <source>A single lesson needs none.</source>
        <translation>Eine einzelne Lektion braucht keinen.</translation>
    </message>
    <message>
        <source>Lessons of the course</source>
        <translation>Lektionen des Kurses</translation>
    </message>
    <message>
        <source>A clicker goes through them in this order.</source>
        <translation>Ein Presenter geht sie in dieser Reihenfolge durch.</translation>
    </message>
    <message>
        <source>Write lessons and courses</source>
        <translation>Lektionen und Kurse schreiben</translation>
    </message>
    <message>
        <source>Take the window&apos;s view</source>
        <translation>Ansicht übernehmen</translation>
    </message>
    <message>
        <source>Lets this lesson begin with the study, the page and the pins that the main window shows now.</source>
        <translation>Lässt diese Lektion mit der Studie, der Seite und den angehefteten Läufen beginnen, die das Hauptfenster jetzt zeigt.</translation>
    </message>
    <message>
        <source>Add the window&apos;s view</source>
        <translation>Ansicht hinzufügen</translation>
    </message>
    <message>
        <source>Adds a lesson that begins with what the main window shows now.</source>
        <translation>Fügt eine Lektion hinzu, die mit dem beginnt, was das Hauptfenster jetzt zeigt.</translation>
    </message>
    <message>
        <source>Add a built-in lesson</source>
        <translation>Eingebaute Lektion hinzufügen</translation>
    </message>
    <message>
        <source>It stays translated until you edit it.</source>
        <translation>Sie bleibt übersetzt, bis Sie sie bearbeiten.</translation>
    </message>
    <message>
        <source>Add from a file…</source>
        <translation>Aus Datei hinzufügen…</translation>
    </message>
    <message>
        <source>Adds all lessons of a file, to edit them here.</source>
        <translation>Fügt alle Lektionen einer Datei hinzu, um sie hier zu bearbeiten.</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Moves the lesson one place earlier.</source>
        <translation>Rückt die Lektion einen Platz nach vorn.</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Runter</translation>
    </message>
    <message>
        <source>Moves the lesson one place later.</source>
        <translation>Rückt die Lektion einen Platz nach hinten.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Takes the lesson out of the course.</source>
        <translation>Nimmt die Lektion aus dem Kurs.</translation>
    </message>
    <message>
        <source>Preview the explanation</source>
        <translation>Vorschau der Erklärung</translation>
    </message>
    <message>
        <source>Turns the card above to its second side.</source>
        <translation>Dreht die Karte oben auf ihre zweite Seite.</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Ausprobieren</translation>
    </message>
    <message>
        <source>Opens the chosen lesson in the main window, as a student gets it.</source>
        <translation>Öffnet die gewählte Lektion im Hauptfenster, so wie Studierende sie sehen.</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Link kopieren</translation>
    </message>
    <message>
        <source>The link holds the whole course.</source>
        <translation>Der Link enthält den ganzen Kurs.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Saves the whole course as one file.</source>
        <translation>Speichert den ganzen Kurs als eine Datei.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>The draft is kept for the next time.</source>
        <translation>Der Entwurf bleibt für das nächste Mal erhalten.</translation>
    </message>
    <message>
        <source>My course</source>
        <translation>Mein Kurs</translation>
    </message>
    <message>
        <source>%1 (built in)</source>
        <translation>%1 (eingebaut)</translation>
    </message>
    <message>
        <source>Lesson %1, %2</source>
        <translation>Lektion %1, %2</translation>
    </message>
    <message>
        <source>It begins on the page “%1”, with %2. Pins: %3.</source>
        <translation>Sie beginnt auf der Seite „%1“, mit %2. Angeheftet: %3.</translation>
    </message>
    <message>
        <source>Bring it back</source>
        <translation>Zurückholen</translation>
    </message>
    <message>
        <source>Adds the lesson that you removed last.</source>
        <translation>Fügt die zuletzt entfernte Lektion wieder ein.</translation>
    </message>
</context>
<context>
    <name>lrperc::CurvesPanel</name>
    <message>
        <source>Log scale</source>
        <translation>Logarithmisch</translation>
    </message>
    <message>
        <source>Free power</source>
        <translation>Freie Potenz</translation>
    </message>
    <message>
        <source>The susceptibility is multiplied by the size to this power. Only near the right one do all curves cross in one point.</source>
        <translation>Die Suszeptibilität wird mit dieser Potenz der Größe multipliziert. Nur nahe der richtigen schneiden sich alle Kurven in einem Punkt.</translation>
    </message>
    <message>
        <source>A logarithmic axis shows the whole rise of the susceptibility, which spans decades.</source>
        <translation>Eine logarithmische Achse zeigt den ganzen Anstieg der Suszeptibilität über mehrere Zehnerpotenzen.</translation>
    </message>
    <message>
        <source>Refine here</source>
        <translation>Hier verfeinern</translation>
    </message>
    <message>
        <source>Runs again with all grid points inside the visible range. Zoom in on the crossing first.</source>
        <translation>Rechnet neu, mit allen Stützstellen im sichtbaren Bereich. Zoomen Sie zuerst auf den Schnittpunkt.</translation>
    </message>
    <message>
        <source>Reset view</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>Undoes zoom and pan in both plots.</source>
        <translation>Setzt Zoom und Verschiebung in beiden Diagrammen zurück.</translation>
    </message>
    <message>
        <source>Power of %1</source>
        <translation>Potenz von %1</translation>
    </message>
    <message>
        <source>%1 (as printed)</source>
        <translation>%1 (wie gedruckt)</translation>
    </message>
    <message>
        <source>free</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>At the threshold %1 grows as a power of %2. Dividing that power out makes the curves cross; with the opposite sign they never meet.</source>
        <translation>An der Schwelle wächst %1 wie eine Potenz von %2. Teilt man durch diese Potenz, schneiden sich die Kurven; mit dem anderen Vorzeichen treffen sie sich nie.</translation>
    </message>
    <message>
        <source>Drag the red line, or press Left and Right, to change %1. Click a size in the legend to leave it out of the analysis.</source>
        <translation>Ziehen Sie die rote Linie oder drücken Sie Links und Rechts, um %1 zu ändern. Ein Klick auf eine Größe in der Legende nimmt sie aus der Analyse.</translation>
    </message>
    <message>
        <source>Scaled %1 against %2</source>
        <translation>Skaliertes %1 über %2</translation>
    </message>
    <message>
        <source>Scaled by the right power of the size, %1 is the same for all sizes at the threshold, so the curves cross there. Bands show one standard error and rings mark crossings.</source>
        <translation>Mit der richtigen Potenz der Größe skaliert, ist %1 an der Schwelle für alle Größen gleich; dort schneiden sich die Kurven. Bänder zeigen einen Standardfehler, Ringe die Schnittpunkte.</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 über %2</translation>
    </message>
    <message>
        <source>The ratio %1 needs no power of the size: for large sizes its curves cross at the threshold by themselves.</source>
        <translation>Das Verhältnis %1 braucht keine Potenz der Größe: Für große Systeme schneiden sich seine Kurven von selbst an der Schwelle.</translation>
    </message>
</context>
<context>
    <name>lrperc::DriftPanel</name>
    <message>
        <source>Crossings against size</source>
        <translation>Schnittpunkte über der Größe</translation>
    </message>
    <message>
        <source>Sizes used:</source>
        <translation>Verwendete Größen:</translation>
    </message>
    <message>
        <source>Use size %1</source>
        <translation>Größe %1 verwenden</translation>
    </message>
    <message>
        <source>Switch off to leave this size out of every estimate. Small sizes carry the largest corrections.</source>
        <translation>Ausschalten, um diese Größe aus allen Schätzwerten zu nehmen. Kleine Systeme haben die größten Korrekturen.</translation>
    </message>
    <message>
        <source>Second quantity</source>
        <translation>Zweite Messgröße</translation>
    </message>
    <message>
        <source>Crossings of small sizes can miss the threshold, and drift towards it as the sizes grow. The band is the error of the threshold, which covers the drift that is left.</source>
        <translation>Die Schnittpunkte kleiner Systeme können die Schwelle verfehlen und driften mit wachsender Größe auf sie zu. Das Band ist der Fehler der Schwelle; er deckt die restliche Drift ab.</translation>
    </message>
    <message>
        <source>Also shows where the curves of the other quantity cross. Those crossings do not enter the threshold.</source>
        <translation>Zeigt auch, wo sich die Kurven der anderen Messgröße schneiden. Diese Schnittpunkte gehen nicht in die Schwelle ein.</translation>
    </message>
</context>
<context>
    <name>lrperc::EstimatesView</name>
    <message>
        <source>Estimates</source>
        <translation>Schätzwerte</translation>
    </message>
    <message>
        <source>No crossing</source>
        <translation>Kein Schnittpunkt</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>Unentschieden</translation>
    </message>
    <message>
        <source>1/ν from %1</source>
        <translation>1/ν aus %1</translation>
    </message>
    <message>
        <source>The curves steepen at the threshold as %1^{1/ν}; ν is the exponent of the correlation length.</source>
        <translation>Die Steigung der Kurven an der Schwelle wächst wie %1^{1/ν}; ν ist der Exponent der Korrelationslänge.</translation>
    </message>
    <message>
        <source>The same exponent from the slope of %1, with a correction to scaling.</source>
        <translation>Derselbe Exponent aus der Steigung von %1, mit einer Skalenkorrektur.</translation>
    </message>
    <message>
        <source>At the threshold %1 grows as %2^{2−η}.</source>
        <translation>An der Schwelle wächst %1 wie %2^{2−η}.</translation>
    </message>
    <message>
        <source>How far the power of %1 that makes the crossings most constant lies from %2.</source>
        <translation>Wie weit die Potenz von %1, bei der die Schnittpunkte am wenigsten wandern, von %2 abweicht.</translation>
    </message>
    <message>
        <source>%1 sweeps</source>
        <translation>%1 Sweeps</translation>
    </message>
    <message>
        <source>The autocorrelation time of the largest size: successive sweeps resemble each other for about this long. The errors allow for it.</source>
        <translation>Die Autokorrelationszeit des größten Systems: Etwa so lange ähneln sich aufeinanderfolgende Sweeps. Die Fehler berücksichtigen das.</translation>
    </message>
    <message>
        <source>The paper&apos;s fit of one polynomial to the curves of all sizes. Its errors cover the noise and the drift with size. A good fit has χ²/dof near 1 or below.</source>
        <translation>Der Fit des Artikels: ein Polynom für die Kurven aller Größen. Seine Fehler umfassen das Rauschen und die Drift mit der Größe. Ein guter Fit hat χ²/dof nahe 1 oder darunter.</translation>
    </message>
    <message>
        <source>Scaling fit of order %1</source>
        <translation>Skalenfit der Ordnung %1</translation>
    </message>
    <message>
        <source>Exponents and details</source>
        <translation>Exponenten und Details</translation>
    </message>
    <message>
        <source>Shows or hides the exponents, the other estimates and which of them to quote.</source>
        <translation>Zeigt oder verbirgt die Exponenten, die anderen Schätzungen und welche davon anzugeben ist.</translation>
    </message>
    <message>
        <source>That is where the curves cross.</source>
        <translation>Dort schneiden sich die Kurven.</translation>
    </message>
    <message>
        <source>Quote %1_c = %2; the brackets give the error in the last digits.</source>
        <translation>Geben Sie %1_c = %2 an; in Klammern steht der Fehler der letzten Ziffern.</translation>
    </message>
    <message>
        <source>1/ν says how fast the curves steepen with size: quote the one from %1.</source>
        <translation>1/ν sagt, wie schnell die Kurven mit der Größe steiler werden: Geben Sie den Wert aus %1 an.</translation>
    </message>
    <message>
        <source>η says how %1 grows with size.</source>
        <translation>η sagt, wie %1 mit der Größe wächst.</translation>
    </message>
    <message>
        <source>The other values are cross-checks. They differ because each feels the limited sizes in its own way: single crossings and the scaling fit are not extrapolated to infinite size.</source>
        <translation>Die anderen Werte sind Gegenproben. Sie weichen ab, weil jeder die endlichen Größen anders spürt: Einzelne Schnittpunkte und der Skalenfit sind nicht auf unendliche Größe extrapoliert.</translation>
    </message>
    <message>
        <source>That is where an endless chain jumps.</source>
        <translation>Dort springt eine endlose Kette.</translation>
    </message>
    <message>
        <source>Found by %1, with nested sampling.</source>
        <translation>Methode: %1, mit geschachtelten Stichproben.</translation>
    </message>
    <message>
        <source>Found by %1.</source>
        <translation>Methode: %1.</translation>
    </message>
    <message>
        <source>The curves shown here give %1.</source>
        <translation>Die hier gezeigten Kurven ergeben %1.</translation>
    </message>
    <message>
        <source>This is the threshold. The number after ± is one standard error, and covers both noise and the drift with size.</source>
        <translation>Dies ist die Schwelle. Die Zahl nach ± ist ein Standardfehler und deckt das Rauschen und die Drift mit der Größe ab.</translation>
    </message>
    <message>
        <source>The page “%1” shows how it is found.</source>
        <translation>Die Seite „%1“ zeigt, wie sie gefunden wird.</translation>
    </message>
</context>
<context>
    <name>lrperc::ExponentsPanel</name>
    <message>
        <source>Largest cluster against size</source>
        <translation>Größter Cluster über der Größe</translation>
    </message>
    <message>
        <source>At the threshold the largest cluster is a fractal: its sites grow as a power of the size, but more slowly than the sites of the whole system. That power is the fractal dimension d_f. The dashed line has the slope that very large systems tend to.</source>
        <translation>An der Schwelle ist der größte Cluster ein Fraktal: Die Zahl seiner Knoten wächst wie eine Potenz der Größe, aber langsamer als die des ganzen Systems. Diese Potenz ist die fraktale Dimension d_f. Die gestrichelte Linie hat die Steigung, der sehr große Systeme zustreben.</translation>
    </message>
</context>
<context>
    <name>lrperc::ExportDialog</name>
    <message>
        <source>Dark background</source>
        <translation>Dunkler Hintergrund</translation>
    </message>
    <message>
        <source>Print parameters and seed</source>
        <translation>Parameter und Seed aufdrucken</translation>
    </message>
    <message>
        <source>Export figures</source>
        <translation>Abbildungen exportieren</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>CSV (the data)</source>
        <translation>CSV (die Daten)</translation>
    </message>
    <message>
        <source>In points: 72 make an inch, and a column of a journal is about 246 wide.</source>
        <translation>In Punkt: 72 sind ein Zoll, und eine Zeitschriftenspalte ist etwa 246 breit.</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Abbildung</translation>
    </message>
    <message>
        <source>It is exported with its present zoom.</source>
        <translation>Sie wird mit dem jetzigen Zoom exportiert.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>SVG and PDF stay sharp at any size. CSV holds the numbers behind the figure.</source>
        <translation>SVG und PDF bleiben in jeder Größe scharf. CSV enthält die Zahlen hinter der Abbildung.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>Schriftgröße</translation>
    </message>
    <message>
        <source>Lines and markers grow with the font.</source>
        <translation>Linien und Symbole wachsen mit der Schrift.</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>Pixels per inch of a PNG image. At 72, one point is one pixel.</source>
        <translation>Pixel pro Zoll eines PNG-Bildes. Bei 72 ist ein Punkt ein Pixel.</translation>
    </message>
    <message>
        <source>Uses the colours of the dark theme, for dark slides.</source>
        <translation>Verwendet die Farben des dunklen Designs, für dunkle Folien.</translation>
    </message>
    <message>
        <source>Adds a small line under the figure. The file&apos;s metadata records them in any case.</source>
        <translation>Setzt eine kleine Zeile unter die Abbildung. In den Metadaten der Datei stehen sie in jedem Fall.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Saves this figure to a file.</source>
        <translation>Speichert diese Abbildung in einer Datei.</translation>
    </message>
    <message>
        <source>Save all…</source>
        <translation>Alle speichern…</translation>
    </message>
    <message>
        <source>Saves every figure into one folder, in this format.</source>
        <translation>Speichert alle Abbildungen in diesem Format in einem Ordner.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Puts this figure on the clipboard.</source>
        <translation>Legt diese Abbildung in die Zwischenablage.</translation>
    </message>
    <message>
        <source>Copied to the clipboard.</source>
        <translation>In die Zwischenablage kopiert.</translation>
    </message>
    <message>
        <source>There is nothing to export yet.</source>
        <translation>Es gibt noch nichts zu exportieren.</translation>
    </message>
    <message>
        <source>%1 × %2 pixels</source>
        <translation>%1 × %2 Pixel</translation>
    </message>
    <message>
        <source>Save figure</source>
        <translation>Abbildung speichern</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>Save all figures</source>
        <translation>Alle Abbildungen speichern</translation>
    </message>
    <message>
        <source>Saved all figures in %1.</source>
        <translation>Alle Abbildungen in %1 gespeichert.</translation>
    </message>
    <message>
        <source>This figure is being computed…</source>
        <translation>Diese Abbildung wird berechnet…</translation>
    </message>
    <message>
        <source>A figure is left out, as it could not be computed. %1</source>
        <translation>Eine Abbildung fehlt, da sie nicht berechnet werden konnte. %1</translation>
    </message>
    <message>
        <source>Saved all figures as downloads.</source>
        <translation>Alle Abbildungen wurden als Downloads gespeichert.</translation>
    </message>
    <message>
        <source>A slide</source>
        <translation>Eine Folie</translation>
    </message>
    <message>
        <source>A paper</source>
        <translation>Einen Artikel</translation>
    </message>
    <message>
        <source>Own settings</source>
        <translation>Eigene Einstellungen</translation>
    </message>
    <message>
        <source>Made for</source>
        <translation>Gedacht für</translation>
    </message>
    <message>
        <source>Sets the format, the size and the type for a 16:9 slide, or for one column of a journal.</source>
        <translation>Stellt Format, Größe und Schrift für eine 16:9-Folie oder für eine Spalte einer Zeitschrift ein.</translation>
    </message>
</context>
<context>
    <name>lrperc::FileCommands</name>
    <message>
        <source>Merge studies with the same parameters and other seeds</source>
        <translation>Studien mit gleichen Parametern und anderen Seeds vereinen</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>Der Befehl ist in der Zwischenablage.</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Reco&amp;ver unsaved work</source>
        <translation>Ungespeichertes &amp;wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Clear the list</source>
        <translation>Liste &amp;leeren</translation>
    </message>
    <message>
        <source>Studies and scans</source>
        <translation>Studien und Scans</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Export the results table</source>
        <translation>Ergebnistabelle exportieren</translation>
    </message>
    <message>
        <source>Export all curves</source>
        <translation>Alle Kurven exportieren</translation>
    </message>
    <message>
        <source>There is no figure to copy yet.</source>
        <translation>Es gibt noch keine Abbildung zum Kopieren.</translation>
    </message>
    <message>
        <source>On the clipboard: %1</source>
        <translation>In der Zwischenablage: %1</translation>
    </message>
    <message>
        <source>&amp;Discard all…</source>
        <translation>Alle &amp;verwerfen…</translation>
    </message>
    <message>
        <source>Discard unsaved work</source>
        <translation>Ungespeicherte Arbeit verwerfen</translation>
    </message>
    <message>
        <source>Delete all autosaved copies in this list? This cannot be undone.</source>
        <translation>Alle automatisch gespeicherten Kopien dieser Liste löschen? Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Both are set where figures are exported, in the File menu.</source>
        <translation>Beides wird beim Export der Abbildungen im Menü „Datei“ eingestellt.</translation>
    </message>
    <message>
        <source>Pin studies or scans</source>
        <translation>Studien oder Scans anheften</translation>
    </message>
    <message>
        <source>Export the comparison</source>
        <translation>Vergleich exportieren</translation>
    </message>
    <message>
        <source>Open a study, a scan or tables</source>
        <translation>Studie, Scan oder Tabellen öffnen</translation>
    </message>
    <message>
        <source>The scan %1</source>
        <translation>Der Scan %1</translation>
    </message>
    <message>
        <source>The study %1</source>
        <translation>Die Studie %1</translation>
    </message>
    <message>
        <source>The pinned runs</source>
        <translation>Die angehefteten Läufe</translation>
    </message>
    <message>
        <source>The changes to %1</source>
        <translation>Die Änderungen an %1</translation>
    </message>
    <message>
        <source>%1 (no longer shown)</source>
        <translation>%1 (nicht mehr angezeigt)</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>This work has not been saved:</source>
        <translation>Diese Arbeit ist nicht gespeichert:</translation>
    </message>
    <message>
        <source>You can save it now, or keep it to be offered at the next start.</source>
        <translation>Sie können sie jetzt speichern oder aufbewahren, damit sie beim nächsten Start angeboten wird.</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Ungespeicherte Arbeit</translation>
    </message>
    <message>
        <source>&amp;Keep for later</source>
        <translation>Für später auf&amp;bewahren</translation>
    </message>
    <message>
        <source>Save %1</source>
        <translation>%1 speichern</translation>
    </message>
</context>
<context>
    <name>lrperc::FileController</name>
    <message>
        <source>Recovered. Save it to keep it.</source>
        <translation>Wiederhergestellt. Zum Behalten bitte speichern.</translation>
    </message>
    <message>
        <source>Opened %1</source>
        <translation>%1 geöffnet</translation>
    </message>
    <message>
        <source>The studies are merged.</source>
        <translation>Die Studien sind vereint.</translation>
    </message>
    <message>
        <source>There is nothing to save yet.</source>
        <translation>Es gibt noch nichts zu speichern.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
</context>
<context>
    <name>lrperc::Form</name>
    <message>
        <source>Shows or hides the settings that are seldom needed.</source>
        <translation>Zeigt oder verbirgt die selten benötigten Einstellungen.</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>boundary</comment>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Periodic</source>
        <translation>Periodisch</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Rand</translation>
    </message>
    <message>
        <source>An open system has ends. In a periodic one they are joined, and distance is the shorter way round.</source>
        <translation>Ein offenes System hat Enden. In einem periodischen sind sie verbunden, und als Abstand gilt der kürzere Weg.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keiner</translation>
    </message>
</context>
<context>
    <name>lrperc::GrownClusterView</name>
    <message>
        <source>One cluster growing</source>
        <translation>Ein wachsender Cluster</translation>
    </message>
    <message>
        <source>A cluster starts from one site of an endless chain, and each site that joins tries its own bonds. A long bond starts a new clump far away. Point at a site, or use the arrow keys, for its position.</source>
        <translation>Ein Cluster beginnt an einem Knoten einer endlosen Kette, und jeder neue Knoten probiert seine eigenen Bindungen. Eine lange Bindung beginnt weit entfernt einen neuen Klumpen. Zeigen Sie auf einen Knoten oder nutzen Sie die Pfeiltasten, um seine Position zu sehen.</translation>
    </message>
    <message>
        <source>Here a site has so many bonds that no cluster ever ends. Lower C or raise σ.</source>
        <translation>Hier hat ein Knoten so viele Bindungen, dass kein Cluster je endet. Senken Sie C oder erhöhen Sie σ.</translation>
    </message>
    <message>
        <source>The largest of %1 clusters at C = %2 grows: size %3</source>
        <translation>Der größte von %1 Clustern bei C = %2 wächst: Größe %3</translation>
    </message>
    <message>
        <source>The largest of %1 clusters at C = %2 has ended at size %3</source>
        <translation>Der größte von %1 Clustern bei C = %2 endete bei Größe %3</translation>
    </message>
    <message>
        <source>One of %1 clusters at C = %2 has reached the cut-off, size %3</source>
        <translation>Einer von %1 Clustern bei C = %2 hat die Abbruchgröße %3 erreicht</translation>
    </message>
    <message>
        <source>Site number %1, at position %2</source>
        <translation>Knoten Nummer %1, an Position %2</translation>
    </message>
    <message>
        <source>first site</source>
        <translation>erster Knoten</translation>
    </message>
    <message>
        <source>its cluster, with the bonds as arcs</source>
        <translation>sein Cluster, mit Bindungen als Bögen</translation>
    </message>
    <message>
        <source>other sites; a line is a long stretch of them</source>
        <translation>andere Knoten; eine Linie steht für viele</translation>
    </message>
</context>
<context>
    <name>lrperc::GrowthPanel</name>
    <message>
        <source>P is the share of clusters that reach n sites. At the threshold it falls as n^{−θ}, so P·n^θ stays level. A known slow correction is divided out.</source>
        <translation>P ist der Anteil der Cluster, die die Größe n erreichen. An der Schwelle fällt er wie n^{−θ}, also bleibt P·n^θ waagrecht. Eine bekannte langsame Korrektur ist herausgeteilt.</translation>
    </message>
    <message>
        <source>Growth against the cut-off</source>
        <translation>Wachstum über der Abbruchgröße</translation>
    </message>
    <message>
        <source>Growth against C</source>
        <translation>Wachstum über C</translation>
    </message>
    <message>
        <source>Grow another</source>
        <translation>Neuer Cluster</translation>
    </message>
    <message>
        <source>Grows other clusters for the picture, at the present C.</source>
        <translation>Lässt andere Cluster für das Bild wachsen, beim aktuellen C.</translation>
    </message>
    <message>
        <source>The cut-offs cross at C_c</source>
        <translation>Die Kurven schneiden sich bei C_c</translation>
    </message>
    <message>
        <source>no crossing</source>
        <translation>kein Schnitt</translation>
    </message>
    <message>
        <source>Two independent methods look for the same threshold.</source>
        <translation>Zwei unabhängige Methoden suchen dieselbe Schwelle.</translation>
    </message>
    <message>
        <source>They agree: the difference is %1 times its error.</source>
        <translation>Sie stimmen überein: Der Unterschied ist das %1-Fache seines Fehlers.</translation>
    </message>
    <message>
        <source>The difference is %1 times its error, which chance seldom gives.</source>
        <translation>Der Unterschied ist das %1-Fache seines Fehlers, was der Zufall selten ergibt.</translation>
    </message>
    <message>
        <source>They disagree: the difference is %1 times its error. Try larger sizes.</source>
        <translation>Sie widersprechen sich: Der Unterschied ist das %1-Fache seines Fehlers. Versuchen Sie größere Systeme.</translation>
    </message>
    <message>
        <source>Growth: %1</source>
        <translation>Wachstum: %1</translation>
    </message>
    <message>
        <source>Crossings: %1</source>
        <translation>Schnittpunkte: %1</translation>
    </message>
    <message>
        <source>Growth is weak so close to σ = 1. The crossings, on the Curves page, do better here.</source>
        <translation>So nahe an σ = 1 ist das Wachstum schwach. Die Schnittpunkte auf der Seite „Kurven“ sind hier besser.</translation>
    </message>
</context>
<context>
    <name>lrperc::Help</name>
    <message>
        <source>The percolation chain</source>
        <translation>Die Perkolationskette</translation>
    </message>
    <message>
        <source>N sites lie on a line or a ring. Each pair, a distance r apart, is joined by a bond independently of all others, with probability</source>
        <translation>N Knoten liegen auf einer Linie oder einem Ring. Jedes Paar im Abstand r ist unabhängig von allen anderen durch eine Bindung verbunden, mit der Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>Sites linked by bonds form a cluster. For 0 &lt; σ &lt; 1, a cluster that holds a finite share of all sites appears once C passes the threshold C_c.</source>
        <translation>Durch Bindungen verknüpfte Knoten bilden einen Cluster. Für 0 &lt; σ &lt; 1 entsteht ein Cluster mit einem endlichen Anteil aller Knoten, sobald C die Schwelle C_c überschreitet.</translation>
    </message>
    <message>
        <source>What is measured</source>
        <translation>Was gemessen wird</translation>
    </message>
    <message>
        <source>The sums run over the sizes s of all clusters, and ⟨ ⟩ is the average over realizations.</source>
        <translation>Die Summen laufen über die Größen s aller Cluster, und ⟨ ⟩ ist das Mittel über Realisierungen.</translation>
    </message>
    <message>
        <source>S is the mean size of the cluster that a site belongs to. Q_G is near 0 when many small clusters compete, and near 1 when one dominates.</source>
        <translation>S ist die mittlere Größe des Clusters, zu dem ein Knoten gehört. Q_G liegt nahe 0, wenn viele kleine Cluster konkurrieren, und nahe 1, wenn einer dominiert.</translation>
    </message>
    <message>
        <source>Crossings and exponents</source>
        <translation>Schnittpunkte und Exponenten</translation>
    </message>
    <message>
        <source>Near the threshold, size enters through one variable only:</source>
        <translation>Nahe der Schwelle geht die Größe nur über eine Variable ein:</translation>
    </message>
    <message>
        <source>So the curves of all sizes cross at C_c, and collapse onto one when drawn against x. Their slopes there give 1/ν. In general S grows as N^{2−η} at the threshold, and δη measures how far η lies from 2 − σ. The paper also prints S·N^σ, but only S·N^{−σ} crosses.</source>
        <translation>Daher schneiden sich die Kurven aller Größen bei C_c und fallen über x aufgetragen zusammen. Ihre Steigungen dort ergeben 1/ν. Allgemein wächst S an der Schwelle wie N^{2−η}, und δη misst, wie weit η von 2 − σ abweicht. Der Artikel druckt auch S·N^σ, aber nur S·N^{−σ} hat einen Schnittpunkt.</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>%1 means %2 ± %3, one standard error. Errors come from leaving out one share of the realizations at a time (the jackknife). That of the threshold also covers the drift of the crossings with size.</source>
        <translation>%1 bedeutet %2 ± %3, ein Standardfehler. Die Fehler entstehen, indem jeweils ein Teil der Realisierungen weggelassen wird (Jackknife). Der Fehler der Schwelle umfasst auch die Drift der Schnittpunkte mit der Größe.</translation>
    </message>
    <message>
        <source>The Ising chain</source>
        <translation>Die Ising-Kette</translation>
    </message>
    <message>
        <source>Spins s_i = ±1 have the weight below, and m is their mean. A Swendsen-Wang sweep draws candidate bonds, keeps those between equal spins and flips each cluster at random. χ·N^{−σ} and the Binder ratio B cross at K_c.</source>
        <translation>Spins s_i = ±1 haben das folgende Gewicht, und m ist ihr Mittel. Ein Swendsen-Wang-Sweep zieht Bindungskandidaten, behält die zwischen gleichen Spins und dreht jeden Cluster zufällig. χ·N^{−σ} und das Binder-Verhältnis B haben ihren Schnittpunkt bei K_c.</translation>
    </message>
    <message>
        <source>The square lattice</source>
        <translation>Das Quadratgitter</translation>
    </message>
    <message>
        <source>Each bond between neighbours of an L × L lattice is open with probability p. Q_G and S·L^{−43/24} cross at p_c. The exact p_c = 1/2 and 1/ν = 3/4 make it a test of the method.</source>
        <translation>Jede Bindung zwischen Nachbarn eines L × L-Gitters ist mit Wahrscheinlichkeit p offen. Q_G und S·L^{−43/24} haben ihren Schnittpunkt bei p_c. Die exakten Werte p_c = 1/2 und 1/ν = 3/4 machen es zu einem Test der Methode.</translation>
    </message>
    <message>
        <source>Definitions and formulas</source>
        <translation>Definitionen und Formeln</translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation>Überall</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leertaste</translation>
    </message>
    <message>
        <source>Run or pause</source>
        <translation>Starten oder anhalten</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Restore the panels, then leave the presentation</source>
        <translation>Ansichten wiederherstellen, dann die Präsentation verlassen</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tab</translation>
    </message>
    <message>
        <source>Go to the next control</source>
        <translation>Zum nächsten Bedienelement</translation>
    </message>
    <message>
        <source>Plots and picture</source>
        <translation>Diagramme und Bild</translation>
    </message>
    <message>
        <source>Wheel, + and −</source>
        <translation>Mausrad, + und −</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomen</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Ziehen</translation>
    </message>
    <message>
        <source>Pan, or move the line</source>
        <translation>Verschieben oder die Linie bewegen</translation>
    </message>
    <message>
        <source>Double click, Home</source>
        <translation>Doppelklick, Pos1</translation>
    </message>
    <message>
        <source>Show everything again</source>
        <translation>Wieder alles zeigen</translation>
    </message>
    <message>
        <source>Click in the legend</source>
        <translation>Klick in die Legende</translation>
    </message>
    <message>
        <source>Leave a size out of the analysis</source>
        <translation>Eine Größe aus der Analyse nehmen</translation>
    </message>
    <message>
        <source>Keyboard and mouse</source>
        <translation>Tastatur und Maus</translation>
    </message>
    <message>
        <source>An explorer for one-dimensional long-range percolation. The model and the method are those of this paper; please cite it when you use the results:</source>
        <translation>Ein Programm zum Erkunden der eindimensionalen langreichweitigen Perkolation. Modell und Methode stammen aus diesem Artikel; bitte zitieren Sie ihn, wenn Sie die Ergebnisse verwenden:</translation>
    </message>
    <message>
        <source>The German, Spanish and Italian texts are model-translated.</source>
        <translation>Die deutschen, spanischen und italienischen Texte wurden von einem Sprachmodell übersetzt.</translation>
    </message>
    <message>
        <source>About lrperc</source>
        <translation>Über lrperc</translation>
    </message>
    <message>
        <source>Arrow keys</source>
        <translation>Pfeiltasten</translation>
    </message>
    <message>
        <source>Move the line, or walk from site to site</source>
        <translation>Die Linie bewegen oder von Knoten zu Knoten gehen</translation>
    </message>
    <message>
        <source>realization</source>
        <translation>Realisierung</translation>
    </message>
    <message>
        <source>One random outcome of all bonds. The seed fixes which ones are drawn.</source>
        <translation>Ein zufälliger Ausgang aller Bindungen. Der Seed legt fest, welche gezogen werden.</translation>
    </message>
    <message>
        <source>giant cluster</source>
        <translation>Riesencluster</translation>
    </message>
    <message>
        <source>A cluster whose share of all sites stays above zero however large N grows.</source>
        <translation>Ein Cluster, dessen Anteil an allen Knoten über null bleibt, wie groß N auch wird.</translation>
    </message>
    <message>
        <source>spanning cluster</source>
        <translation>durchgehender Cluster</translation>
    </message>
    <message>
        <source>A cluster that reaches from one edge of a lattice to the opposite one.</source>
        <translation>Ein Cluster, der von einem Rand eines Gitters zum gegenüberliegenden reicht.</translation>
    </message>
    <message>
        <source>n_s is the number of clusters of size s per site. At the threshold it falls as s^{−τ}.</source>
        <translation>n_s ist die Zahl der Cluster der Größe s je Knoten. An der Schwelle fällt sie wie s^{−τ}.</translation>
    </message>
    <message>
        <source>susceptibility</source>
        <translation>Suszeptibilität</translation>
    </message>
    <message>
        <source>The name of S, and of χ for spins.</source>
        <translation>Der Name von S, bei Spins von χ.</translation>
    </message>
    <message>
        <source>window, grid</source>
        <translation>Bereich, Raster</translation>
    </message>
    <message>
        <source>The range of C that is measured, and the evenly spaced values within it.</source>
        <translation>Die Spanne von C, die gemessen wird, und die gleichmäßig verteilten Werte darin.</translation>
    </message>
    <message>
        <source>drift</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>The slow approach of the crossings to the threshold as the sizes grow. More realizations do not reduce it.</source>
        <translation>Die langsame Annäherung der Schnittpunkte an die Schwelle mit wachsender Größe. Mehr Realisierungen verringern sie nicht.</translation>
    </message>
    <message>
        <source>The exponent of the transition&apos;s width, which shrinks as N^{−1/ν}.</source>
        <translation>Der Exponent der Breite des Übergangs, die wie N^{−1/ν} schrumpft.</translation>
    </message>
    <message>
        <source>mismatch</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>The typical relative gap between the curves of a collapse.</source>
        <translation>Der typische relative Abstand zwischen den Kurven eines Kollapses.</translation>
    </message>
    <message>
        <source>The squared misses of a fit, in units of the errors, per degree of freedom. A good fit has about 1 or less. It is unrelated to the χ of spins.</source>
        <translation>Die quadrierten Abweichungen eines Fits in Einheiten der Fehler, je Freiheitsgrad. Ein guter Fit hat etwa 1 oder weniger. Mit dem χ der Spins hat es nichts zu tun.</translation>
    </message>
    <message>
        <source>Riemann&apos;s zeta function: ζ(1+σ) is the sum of 1/r^{1+σ} over r = 1, 2, 3, …</source>
        <translation>Die Riemannsche Zetafunktion: ζ(1+σ) ist die Summe von 1/r^{1+σ} über r = 1, 2, 3, …</translation>
    </message>
    <message>
        <source>Schulman&apos;s bound</source>
        <translation>Schulman-Schranke</translation>
    </message>
    <message>
        <source>C_c ≥ 1/(2ζ(1+σ)). Below it a site has less than one bond on average, so every cluster stays finite.</source>
        <translation>C_c ≥ 1/(2ζ(1+σ)). Darunter hat ein Knoten im Mittel weniger als eine Bindung, jeder Cluster bleibt also endlich.</translation>
    </message>
    <message>
        <source>mean field</source>
        <translation>Molekularfeld</translation>
    </message>
    <message>
        <source>The theory that ignores loops, as if each cluster were a tree. Its exponents, such as 1/ν = σ, hold for σ &lt; 1/3.</source>
        <translation>Die Theorie, die Schleifen ignoriert, als wäre jeder Cluster ein Baum. Ihre Exponenten, etwa 1/ν = σ, gelten für σ &lt; 1/3.</translation>
    </message>
    <message>
        <source>ε-expansion</source>
        <translation>ε-Entwicklung</translation>
    </message>
    <message>
        <source>A series for 1/ν in powers of ε, which measures how far σ lies above 1/3. It holds only while ε is small.</source>
        <translation>Eine Reihe für 1/ν in Potenzen von ε, das misst, wie weit σ über 1/3 liegt. Sie gilt nur für kleines ε.</translation>
    </message>
    <message>
        <source>The exponent ν of short-range percolation, where only neighbours are joined. It depends on the dimension of the lattice.</source>
        <translation>Der Exponent ν der kurzreichweitigen Perkolation, bei der nur Nachbarn verbunden sind. Er hängt von der Dimension des Gitters ab.</translation>
    </message>
    <message>
        <source>effective dimension</source>
        <translation>effektive Dimension</translation>
    </message>
    <message>
        <source>The chain resembles a short-range lattice in 2/σ dimensions, which gives the approximation 1/ν = σ/(2ν_{SR}).</source>
        <translation>Die Kette ähnelt einem kurzreichweitigen Gitter in 2/σ Dimensionen; daraus folgt die Näherung 1/ν = σ/(2ν_{SR}).</translation>
    </message>
    <message>
        <source>near σ = 1</source>
        <translation>nahe σ = 1</translation>
    </message>
    <message>
        <source>An expansion from the other end, in which 1/ν vanishes as the square root of 1 − σ.</source>
        <translation>Eine Entwicklung vom anderen Ende her, in der 1/ν wie die Wurzel aus 1 − σ verschwindet.</translation>
    </message>
    <message>
        <source>autocorrelation time</source>
        <translation>Autokorrelationszeit</translation>
    </message>
    <message>
        <source>The number of sweeps over which the spins remember their state.</source>
        <translation>Die Zahl der Sweeps, über die sich die Spins an ihren Zustand erinnern.</translation>
    </message>
    <message>
        <source>skip sampling</source>
        <translation>mit Sprüngen</translation>
    </message>
    <message>
        <source>Drawing how many pairs to pass over before the next bond, in place of a coin toss for each pair.</source>
        <translation>Es wird gezogen, wie viele Paare bis zur nächsten Bindung zu überspringen sind, statt für jedes Paar eine Münze zu werfen.</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>Glossar</translation>
    </message>
    <message>
        <source>cut-off n</source>
        <translation>Abbruchgröße n</translation>
    </message>
    <message>
        <source>In growth, a size at which the clusters that have come so far are counted. The largest one stops them.</source>
        <translation>Beim Wachstum eine Größe, bei der die Cluster gezählt werden, die so weit gekommen sind. Die größte hält sie an.</translation>
    </message>
    <message>
        <source>The share of grown clusters that reach at least n sites.</source>
        <translation>Der Anteil der gewachsenen Cluster, die mindestens die Größe n erreichen.</translation>
    </message>
    <message>
        <source>At the threshold P falls as n^{−θ}, with θ = (1 − σ)/(1 + σ), but at most 1/2.</source>
        <translation>An der Schwelle fällt P wie n^{−θ}, mit θ = (1 − σ)/(1 + σ), aber höchstens 1/2.</translation>
    </message>
    <message>
        <source>The plane</source>
        <translation>Die Ebene</translation>
    </message>
    <message>
        <source>Each pair of L × L sites is bonded with the probability below, where r is their straight-line distance. The dimension d is 2, where that of the chain is 1. S·L^{−σ} crosses at C_c. From σ = 1.5 on that power is in dispute, so C_c comes from Q_G.</source>
        <translation>Jedes Paar der L × L Knoten ist mit der Wahrscheinlichkeit unten verbunden; r ist ihr geradliniger Abstand. Die Dimension d ist 2, die der Kette 1. S·L^{−σ} kreuzt sich bei C_c. Ab σ = 1,5 ist diese Potenz umstritten, daher stammt C_c dann aus Q_G.</translation>
    </message>
    <message>
        <source>The chance that neighbours bond, if they have one of their own. C then sets only the longer bonds.</source>
        <translation>Die Chance, dass sich Nachbarn verbinden, falls sie eine eigene haben. C bestimmt dann nur die längeren Bindungen.</translation>
    </message>
    <message>
        <source>The libraries&apos; notices are in %1, and the source is in %2. Both lie beside this page.</source>
        <translation>Die Lizenzhinweise der Bibliotheken stehen in %1, der Quelltext in %2. Beide liegen neben dieser Seite.</translation>
    </message>
    <message>
        <source>The libraries&apos; notices are in %1, and the source is in %2. Both lie beside this program.</source>
        <translation>Die Lizenzhinweise der Bibliotheken stehen in %1, der Quelltext in %2. Beide liegen neben diesem Programm.</translation>
    </message>
    <message>
        <source>The browser keeps many shortcuts for itself, so some commands have a plain key here. Those work unless you are typing in a box.</source>
        <translation>Der Browser behält viele Tastenkürzel für sich, daher haben manche Befehle hier eine einfache Taste. Diese wirken, solange Sie nicht in ein Feld tippen.</translation>
    </message>
    <message>
        <source>It is built with Qt, QCustomPlot, GSL, Random123 and Highway, and on Linux also with Qt Charts. Some of these are under the GNU GPL, version 3, which therefore covers this binary.</source>
        <translation>Es ist mit Qt, QCustomPlot, GSL, Random123 und Highway gebaut, unter Linux auch mit Qt Charts. Einige davon stehen unter der GNU GPL, Version 3, die daher auch für dieses Programm gilt.</translation>
    </message>
    <message>
        <source>outbreak</source>
        <translation>Ausbruch</translation>
    </message>
    <message>
        <source>An epidemic in which each case infects, one generation later, all sites that it has a bond to.</source>
        <translation>Eine Epidemie, in der jeder Fall eine Generation später alle Knoten infiziert, zu denen er eine Bindung hat.</translation>
    </message>
    <message>
        <source>The connectivity: the chance that two sites r apart are in one cluster.</source>
        <translation>Die Konnektivität: die Chance, dass zwei Knoten im Abstand r im selben Cluster liegen.</translation>
    </message>
    <message>
        <source>The mean number of bonds on the shortest path between two connected sites r apart.</source>
        <translation>Die mittlere Zahl der Bindungen auf dem kürzesten Weg zwischen zwei verbundenen Knoten im Abstand r.</translation>
    </message>
    <message>
        <source>The fractal dimension. At the threshold the sites of the largest cluster grow as this power of the size.</source>
        <translation>Die fraktale Dimension. An der Schwelle wächst die Zahl der Knoten des größten Clusters mit dieser Potenz der Größe.</translation>
    </message>
    <message>
        <source>Near the threshold the giant cluster&apos;s share grows as (C − C_c)^β, and S as |C − C_c|^{−γ}.</source>
        <translation>Nahe der Schwelle wächst der Anteil des Riesenclusters wie (C − C_c)^β und S wie |C − C_c|^{−γ}.</translation>
    </message>
    <message>
        <source>hyperscaling</source>
        <translation>Hyperscaling</translation>
    </message>
    <message>
        <source>The relations between the exponents that contain the dimension d, such as τ = 1 + d/d_f. They fail in mean field.</source>
        <translation>Die Relationen zwischen den Exponenten, die die Dimension d enthalten, etwa τ = 1 + d/d_f. Im Molekularfeld gelten sie nicht.</translation>
    </message>
    <message>
        <source>In site percolation each site is occupied with probability p, and occupied neighbours are connected. The threshold is higher, near 0.593, and the exponents are the same.</source>
        <translation>Bei der Knotenperkolation ist jeder Knoten mit der Wahrscheinlichkeit p besetzt, und besetzte Nachbarn sind verbunden. Die Schwelle liegt höher, nahe 0,593, und die Exponenten sind dieselben.</translation>
    </message>
    <message>
        <source>Click or Enter on a site</source>
        <translation>Klick oder Eingabe auf einem Knoten</translation>
    </message>
    <message>
        <source>Start an outbreak there</source>
        <translation>Dort einen Ausbruch starten</translation>
    </message>
    <message>
        <source>N is the number of sites in a chain, and L the number along one side of a square.</source>
        <translation>N ist die Zahl der Knoten einer Kette, und L die Zahl entlang einer Seite eines Quadrats.</translation>
    </message>
    <message>
        <source>A probability: that of a bond between two sites or, in site percolation, that a site is occupied.</source>
        <translation>Eine Wahrscheinlichkeit: die einer Bindung zwischen zwei Knoten oder, bei Knotenperkolation, dass ein Knoten besetzt ist.</translation>
    </message>
    <message>
        <source>The distance between two sites. Neighbours have r = 1.</source>
        <translation>Der Abstand zweier Knoten. Nachbarn haben r = 1.</translation>
    </message>
    <message>
        <source>The factor in the probability of a bond, p = C/r^{1+σ}. The larger it is, the more bonds there are.</source>
        <translation>Der Faktor in der Wahrscheinlichkeit einer Bindung, p = C/r^{1+σ}. Je größer er ist, desto mehr Bindungen gibt es.</translation>
    </message>
    <message>
        <source>The Greek letter sigma. The larger it is, the rarer long bonds are.</source>
        <translation>Der griechische Buchstabe Sigma. Je größer σ ist, desto seltener sind lange Bindungen.</translation>
    </message>
    <message>
        <source>cluster</source>
        <translation>Cluster</translation>
    </message>
    <message>
        <source>A group of sites that are linked by bonds, directly or by way of other sites.</source>
        <translation>Eine Gruppe von Knoten, die durch Bindungen verbunden sind, direkt oder über andere Knoten.</translation>
    </message>
    <message>
        <source>The size of a cluster, which is the number of its sites.</source>
        <translation>Die Größe eines Clusters, also die Zahl seiner Knoten.</translation>
    </message>
    <message>
        <source>The threshold: the value at which a giant cluster first appears in an endless system.</source>
        <translation>Die Schwelle: der Wert, bei dem in einem endlosen System erstmals ein Riesencluster auftritt.</translation>
    </message>
    <message>
        <source>A sum over all clusters. For clusters of 3 and 2 sites, Σs^2 = 9 + 4.</source>
        <translation>Eine Summe über alle Cluster. Für Cluster aus 3 und 2 Knoten ist Σs^2 = 9 + 4.</translation>
    </message>
    <message>
        <source>The mean size of the cluster that a randomly chosen site belongs to, S = Σs^2/N.</source>
        <translation>Die mittlere Größe des Clusters, zu dem ein zufällig gewählter Knoten gehört, S = Σs^2/N.</translation>
    </message>
    <message>
        <source>The average of Σs^4/(Σs^2)^2. It is near 0 among many similar clusters, and 1 when one dominates.</source>
        <translation>Das Mittel von Σs^4/(Σs^2)^2. Es liegt nahe 0 bei vielen ähnlichen Clustern und ist 1, wenn einer dominiert.</translation>
    </message>
    <message>
        <source>At the threshold S grows as N^{2−η}. The gap between η and its predicted value 2 − σ is δη.</source>
        <translation>An der Schwelle wächst S wie N^{2−η}. Der Abstand zwischen η und seinem vorhergesagten Wert 2 − σ ist δη.</translation>
    </message>
    <message>
        <source>The dimension: 1 for a chain, and 2 for a plane.</source>
        <translation>Die Dimension: 1 für eine Kette und 2 für eine Ebene.</translation>
    </message>
    <message>
        <source>The strength with which the spins of the Ising chain align.</source>
        <translation>Die Stärke, mit der sich die Spins der Ising-Kette ausrichten.</translation>
    </message>
    <message>
        <source>For spins, the susceptibility χ takes the place of S, and the Binder ratio B that of Q_G.</source>
        <translation>Bei Spins tritt die Suszeptibilität χ an die Stelle von S und das Binder-Verhältnis B an die von Q_G.</translation>
    </message>
    <message>
        <source>A measure of how far σ lies above 1/3, where mean field ends.</source>
        <translation>Ein Maß dafür, wie weit σ über 1/3 liegt, wo das Molekularfeld endet.</translation>
    </message>
    <message>
        <source>The number of sites that a growing cluster has reached.</source>
        <translation>Die Zahl der Knoten, die ein wachsender Cluster erreicht hat.</translation>
    </message>
    <message>
        <source>Nothing on this page has all of these words.</source>
        <translation>Nichts auf dieser Seite enthält alle diese Wörter.</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Shows only what has all of these words. Type sigma for σ.</source>
        <translation>Zeigt nur, was alle diese Wörter enthält. Tippen Sie sigma für σ.</translation>
    </message>
    <message>
        <source>Search for a word or a symbol</source>
        <translation>Nach einem Wort oder Symbol suchen</translation>
    </message>
</context>
<context>
    <name>lrperc::LargestPanel</name>
    <message>
        <source>Largest cluster against %1</source>
        <translation>Größter Cluster gegen %1</translation>
    </message>
    <message>
        <source>Below the threshold the largest cluster holds almost none of the sites, and above it a good share. Each smooth curve is the average for one size, and the red staircase is the realization in the picture. Drag the red line to change %1.</source>
        <translation>Unter der Schwelle umfasst der größte Cluster fast keine Knoten, darüber einen guten Teil. Jede glatte Kurve ist der Mittelwert für eine Größe, und die rote Treppe ist die Realisierung im Bild. Ziehen Sie die rote Linie, um %1 zu ändern.</translation>
    </message>
    <message>
        <source>Sizes of more than a million sites would take too long here, so smaller ones are shown.</source>
        <translation>Größen über einer Million Knoten dauern hier zu lange, daher werden kleinere gezeigt.</translation>
    </message>
</context>
<context>
    <name>lrperc::LessonCard</name>
    <message>
        <source>You made none.</source>
        <translation>Sie haben keine getroffen.</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Was geschah</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Commits you to this prediction.</source>
        <translation>Legt Sie auf diese Vorhersage fest.</translation>
    </message>
    <message>
        <source>Predict</source>
        <translation>Vorhersagen</translation>
    </message>
    <message>
        <source>Try</source>
        <translation>Probieren</translation>
    </message>
    <message>
        <source>On screen</source>
        <translation>Zu sehen</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>Danach</translation>
    </message>
    <message>
        <source>Your prediction</source>
        <translation>Ihre Vorhersage</translation>
    </message>
    <message>
        <source>Click that place on the plot.</source>
        <translation>Klicken Sie im Diagramm auf diese Stelle.</translation>
    </message>
</context>
<context>
    <name>lrperc::LessonFileCommands</name>
    <message>
        <source>Lessons</source>
        <translation>Lektionen</translation>
    </message>
    <message>
        <source>&amp;Open a lesson file…</source>
        <translation>Lektions&amp;datei öffnen…</translation>
    </message>
    <message>
        <source>&amp;Save this view as a lesson…</source>
        <translation>Diese &amp;Ansicht als Lektion speichern…</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <translation>Lektion öffnen</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Save this view as a lesson</source>
        <translation>Diese Ansicht als Lektion speichern</translation>
    </message>
    <message>
        <source>Saved %1. Write its texts in any text editor.</source>
        <translation>%1 gespeichert. Schreiben Sie die Texte in einem beliebigen Texteditor.</translation>
    </message>
    <message>
        <source>My lesson</source>
        <translation>Meine Lektion</translation>
    </message>
    <message>
        <source>Say here what is on the screen.</source>
        <translation>Beschreiben Sie hier, was zu sehen ist.</translation>
    </message>
    <message>
        <source>Ask here for a prediction.</source>
        <translation>Fragen Sie hier nach einer Vorhersage.</translation>
    </message>
    <message>
        <source>Name here one thing to try.</source>
        <translation>Nennen Sie hier eine Sache zum Ausprobieren.</translation>
    </message>
    <message>
        <source>Explain here what happened.</source>
        <translation>Erklären Sie hier, was geschehen ist.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>Save my &amp;answers…</source>
        <translation>&amp;Meine Antworten speichern…</translation>
    </message>
    <message>
        <source>&amp;Forget my answers…</source>
        <translation>Meine Antworten &amp;vergessen…</translation>
    </message>
    <message>
        <source>&amp;Write lessons and courses…</source>
        <translation>Lektionen und Kurse &amp;schreiben…</translation>
    </message>
    <message>
        <source>Save the lessons</source>
        <translation>Lektionen speichern</translation>
    </message>
    <message>
        <source>Save my answers</source>
        <translation>Meine Antworten speichern</translation>
    </message>
    <message>
        <source>Forget my answers</source>
        <translation>Meine Antworten vergessen</translation>
    </message>
    <message>
        <source>This deletes your predictions and measured values in all lessons, so that the course begins afresh.</source>
        <translation>Dies löscht Ihre Vorhersagen und Messwerte in allen Lektionen, sodass der Kurs von vorn beginnt.</translation>
    </message>
</context>
<context>
    <name>lrperc::LessonForm</name>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>The heading of the lesson&apos;s card.</source>
        <translation>Die Überschrift der Lektionskarte.</translation>
    </message>
    <message>
        <source>On screen</source>
        <translation>Zu sehen</translation>
    </message>
    <message>
        <source>Say what the student sees. Underscores and carets make subscripts and superscripts.</source>
        <translation>Sagen Sie, was zu sehen ist. Unterstrich und Zirkumflex stellen tief und hoch.</translation>
    </message>
    <message>
        <source>Predict</source>
        <translation>Vorhersagen</translation>
    </message>
    <message>
        <source>Ask for a prediction.</source>
        <translation>Fragen Sie nach einer Vorhersage.</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Antworten</translation>
    </message>
    <message>
        <source>Write two to five predictions to choose from, one in each line.</source>
        <translation>Schreiben Sie zwei bis fünf Vorhersagen zur Auswahl, eine pro Zeile.</translation>
    </message>
    <message>
        <source>Right answer</source>
        <translation>Richtige Antwort</translation>
    </message>
    <message>
        <source>The card shows it beside the student&apos;s prediction.</source>
        <translation>Die Karte zeigt sie neben der getroffenen Vorhersage.</translation>
    </message>
    <message>
        <source>Try</source>
        <translation>Probieren</translation>
    </message>
    <message>
        <source>Name one thing to do.</source>
        <translation>Nennen Sie eine Aufgabe.</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Vorführen</translation>
    </message>
    <message>
        <source>The steps that carry the task out, with semicolons between them. Their controls are highlighted.</source>
        <translation>Die Schritte, die die Aufgabe ausführen, durch Semikolons getrennt. Ihre Bedienelemente werden hervorgehoben.</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>Explain what happened.</source>
        <translation>Erklären Sie, was geschah.</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Verbergen</translation>
    </message>
    <message>
        <source>Add a step</source>
        <translation>Schritt hinzufügen</translation>
    </message>
    <message>
        <source>Lists the controls that a step can use.</source>
        <translation>Listet die Bedienelemente, die ein Schritt benutzen kann.</translation>
    </message>
    <message>
        <source>Tabs</source>
        <translation>Reiter</translation>
    </message>
    <message>
        <source>Hides the tabs and the buttons of the pages.</source>
        <translation>Verbirgt die Reiter und die Tasten der Seiten.</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Bedienung</translation>
    </message>
    <message>
        <source>Hides all controls but those of the steps, and those that you keep.</source>
        <translation>Verbirgt alle Bedienelemente außer denen der Schritte und denen, die Sie behalten.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Hides the result box, and on which side of the threshold the picture lies.</source>
        <translation>Verbirgt das Ergebnisfeld und die Angabe, auf welcher Seite der Schwelle das Bild liegt.</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Marken</translation>
    </message>
    <message>
        <source>Hides the lines and words on plots that state a result, until the explanation.</source>
        <translation>Verbirgt bis zur Erklärung die Linien und Worte in Diagrammen, die ein Ergebnis nennen.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Hides the curves and points until the student has made a prediction.</source>
        <translation>Verbirgt die Kurven und Punkte, bis eine Vorhersage getroffen ist.</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Chooses further controls that stay on screen.</source>
        <translation>Wählt weitere Bedienelemente, die sichtbar bleiben.</translation>
    </message>
    <message>
        <source>None is marked</source>
        <translation>Keine ist markiert</translation>
    </message>
    <message>
        <source>The student clicks on the plot instead</source>
        <translation>Stattdessen ein Klick ins Diagramm</translation>
    </message>
</context>
<context>
    <name>lrperc::LessonGuide</name>
    <message>
        <source>‹ Back</source>
        <translation>‹ Zurück</translation>
    </message>
    <message>
        <source>&amp;Next lesson</source>
        <translation>&amp;Nächste Lektion</translation>
    </message>
    <message>
        <source>Next ›</source>
        <translation>Weiter ›</translation>
    </message>
    <message>
        <source>&amp;Restart the lesson</source>
        <translation>Lektion neu &amp;beginnen</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Von vorn</translation>
    </message>
    <message>
        <source>Sets the lesson up again, as it began.</source>
        <translation>Richtet die Lektion wieder so ein, wie sie begann.</translation>
    </message>
    <message>
        <source>Show the lesson&apos;s &amp;text</source>
        <translation>&amp;Text der Lektion zeigen</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Without the text, the figures have more room.</source>
        <translation>Ohne den Text haben die Abbildungen mehr Platz.</translation>
    </message>
    <message>
        <source>&amp;Close the lesson</source>
        <translation>Lektion &amp;schließen</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>Goes back to the question, or to the lesson before.</source>
        <translation>Geht zurück zur Frage oder zur vorigen Lektion.</translation>
    </message>
    <message>
        <source>Removes this card, and brings back the usual settings and view.</source>
        <translation>Entfernt diese Karte und stellt die üblichen Einstellungen und die übliche Ansicht wieder her.</translation>
    </message>
    <message>
        <source>&amp;Explain what happened</source>
        <translation>&amp;Erklären, was geschah</translation>
    </message>
    <message>
        <source>Explain ›</source>
        <translation>Erklären ›</translation>
    </message>
    <message>
        <source>Reads the lesson&apos;s file again.</source>
        <translation>Liest die Datei der Lektion neu ein.</translation>
    </message>
    <message>
        <source>&amp;This lesson</source>
        <translation>Diese &amp;Lektion</translation>
    </message>
    <message>
        <source>&amp;Go on with the course</source>
        <translation>Kurs &amp;fortsetzen</translation>
    </message>
    <message>
        <source>Lessons of t&amp;hat course</source>
        <translation>Lektionen dieses &amp;Kurses</translation>
    </message>
    <message>
        <source>Carries out the task if you have not, and explains what happened. Then it opens the next lesson.</source>
        <translation>Führt die Aufgabe aus, falls Sie es nicht getan haben, und erklärt, was geschah. Danach öffnet es die nächste Lektion.</translation>
    </message>
    <message>
        <source>&amp;Show me</source>
        <translation>&amp;Vorführen</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Vorführen</translation>
    </message>
    <message>
        <source>Carries out the task for you.</source>
        <translation>Führt die Aufgabe für Sie aus.</translation>
    </message>
    <message>
        <source>Show &amp;all that the lesson hides</source>
        <translation>&amp;Alles zeigen, was die Lektion verbirgt</translation>
    </message>
    <message>
        <source>Brings back all tabs, controls and results, and keeps the lesson&apos;s card.</source>
        <translation>Holt alle Reiter, Bedienelemente und Ergebnisse zurück und behält die Karte der Lektion.</translation>
    </message>
    <message>
        <source>Start the course</source>
        <translation>Kurs beginnen</translation>
    </message>
    <message>
        <source>Opens the first lesson.</source>
        <translation>Öffnet die erste Lektion.</translation>
    </message>
    <message>
        <source>New to percolation? A short course shows you what this window is about. The Lessons menu has it too.</source>
        <translation>Ist Perkolation neu für Sie? Ein kurzer Kurs zeigt, worum es hier geht. Sie finden ihn auch im Menü Lektionen.</translation>
    </message>
    <message>
        <source>Chapter %1</source>
        <translation>Kapitel %1</translation>
    </message>
    <message>
        <source>The course of lrperc</source>
        <translation>Der Kurs von lrperc</translation>
    </message>
</context>
<context>
    <name>lrperc::LessonRun</name>
    <message>
        <source>your prediction</source>
        <translation>Ihre Vorhersage</translation>
    </message>
</context>
<context>
    <name>lrperc::LinkCommands</name>
    <message>
        <source>The link is on the clipboard.</source>
        <translation>Der Link ist in der Zwischenablage.</translation>
    </message>
    <message>
        <source>It has the settings and the seed, but not the file&apos;s data.</source>
        <translation>Er enthält die Einstellungen und den Seed, aber nicht die Daten der Datei.</translation>
    </message>
    <message>
        <source>Its run ends sooner, since a link has limits.</source>
        <translation>Sein Lauf endet früher, weil ein Link Grenzen hat.</translation>
    </message>
    <message>
        <source>Address for links</source>
        <translation>Adresse für Links</translation>
    </message>
    <message>
        <source>A link opens lrperc in a browser. Give the address of the site where it is published.</source>
        <translation>Ein Link öffnet lrperc im Browser. Geben Sie die Adresse der Website an, auf der es veröffentlicht ist.</translation>
    </message>
    <message>
        <source>Give an address that begins with https:// or http://, and has no spaces, user name or password.</source>
        <translation>Geben Sie eine Adresse an, die mit https:// oder http:// beginnt und weder Leerzeichen noch Benutzernamen oder Passwort enthält.</translation>
    </message>
    <message>
        <source>It leaves out pinned scans, and pins that are past its limits.</source>
        <translation>Er lässt angeheftete Scans aus, und angeheftete Läufe jenseits seiner Grenzen.</translation>
    </message>
</context>
<context>
    <name>lrperc::MainWindow</name>
    <message>
        <source>Stop the search</source>
        <translation>Suche beenden</translation>
    </message>
    <message>
        <source>&amp;Find the threshold</source>
        <translation>Schwelle &amp;finden</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Simulation</source>
        <translation>&amp;Simulation</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Lektionen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>The run before this one is kept. Undo brings it back.</source>
        <translation>Der vorige Lauf ist aufbewahrt. „Rückgängig“ holt ihn zurück.</translation>
    </message>
    <message>
        <source>Unsaved work from %1 was kept: %2. You also find it in the File menu.</source>
        <translation>Ungespeicherte Arbeit vom %1 wurde aufbewahrt: %2. Sie finden sie auch im Menü „Datei“.</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modell</translation>
    </message>
    <message>
        <source>All commands, and the lessons.</source>
        <translation>Alle Befehle und die Lektionen.</translation>
    </message>
    <message>
        <source>Press Space to start the scan.</source>
        <translation>Die Leertaste startet den Scan.</translation>
    </message>
    <message>
        <source>Find the threshold</source>
        <translation>Schwelle finden</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Vergleich</translation>
    </message>
    <message>
        <source>Opens these autosaved copies. Undo leads from the newer to the older.</source>
        <translation>Öffnet diese automatisch gespeicherten Kopien. „Rückgängig“ führt von den neueren zu den älteren.</translation>
    </message>
    <message>
        <source>Deletes these autosaved copies.</source>
        <translation>Löscht diese automatisch gespeicherten Kopien.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
</context>
<context>
    <name>lrperc::PageChooser</name>
    <message>
        <source>Questions</source>
        <translation>Fragen</translation>
    </message>
    <message>
        <source>Each tab asks one question of the same simulation.</source>
        <translation>Jeder Reiter stellt eine Frage an dieselbe Simulation.</translation>
    </message>
</context>
<context>
    <name>lrperc::PhaseDiagramPanel</name>
    <message>
        <source>Published values</source>
        <translation>Publizierte Werte</translation>
    </message>
    <message>
        <source>Table I of the paper. It is shown for comparison and enters no estimate.</source>
        <translation>Tabelle I des Artikels. Sie dient dem Vergleich und geht in keinen Schätzwert ein.</translation>
    </message>
    <message>
        <source>All plots</source>
        <translation>Alle Diagramme</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Exponent η</source>
        <translation>Exponent η</translation>
    </message>
    <message>
        <source>Exponent 1/ν</source>
        <translation>Exponent 1/ν</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Part shown</source>
        <translation>Gezeigter Teil</translation>
    </message>
    <message>
        <source>Shows everything, or enlarges one part.</source>
        <translation>Zeigt alles oder vergrößert einen Teil.</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 über %2</translation>
    </message>
    <message>
        <source>The threshold rises with σ, as long bonds become rarer.</source>
        <translation>Die Schwelle steigt mit σ, da lange Bindungen seltener werden.</translation>
    </message>
    <message>
        <source>The transition narrows as the size to the power −1/ν.</source>
        <translation>Der Übergang verengt sich wie die Größe hoch −1/ν.</translation>
    </message>
    <message>
        <source>The paper expects the exponents in d dimensions to depend on σ/d alone. Scan the chain and the plane to compare them.</source>
        <translation>Der Artikel erwartet, dass die Exponenten in d Dimensionen nur von σ/d abhängen. Scannen Sie Kette und Ebene, um sie zu vergleichen.</translation>
    </message>
    <message>
        <source>Chain and plane</source>
        <translation>Kette und Ebene</translation>
    </message>
    <message>
        <source>At the threshold, correlations fall off with distance as r^{%1−η}. Theory predicts η = %2.</source>
        <translation>An der Schwelle fallen Korrelationen mit dem Abstand wie r^{%1−η} ab. Die Theorie sagt η = %2 voraus.</translation>
    </message>
    <message>
        <source>The measured η minus its prediction %1. It should be zero within its errors.</source>
        <translation>Das gemessene η minus seine Vorhersage %1. Es sollte im Rahmen der Fehler null sein.</translation>
    </message>
    <message>
        <source>The boundary joins the thresholds of the scan, and what they leave open is not shaded.</source>
        <translation>Die Phasengrenze verbindet die Schwellen des Scans; was diese offenlassen, ist nicht gefärbt.</translation>
    </message>
</context>
<context>
    <name>lrperc::PictureBar</name>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Sweep %1</source>
        <translation>%1 durchfahren</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Animates one Swendsen-Wang update after another.</source>
        <translation>Zeigt ein Swendsen-Wang-Update nach dem anderen.</translation>
    </message>
    <message>
        <source>Raises %1 through the transition. Bonds are added to the same realization, so its clusters grow and merge.</source>
        <translation>Erhöht %1 über den Übergang hinweg. Zur selben Realisierung kommen Bindungen hinzu, sodass ihre Cluster wachsen und verschmelzen.</translation>
    </message>
    <message>
        <source>Next stage</source>
        <translation>Nächste Phase</translation>
    </message>
    <message>
        <source>An update draws candidate bonds, keeps those between equal spins, finds the clusters and flips each with probability 1/2.</source>
        <translation>Ein Update zieht Bindungskandidaten, behält die zwischen gleichen Spins, bestimmt die Cluster und dreht jeden mit Wahrscheinlichkeit 1/2.</translation>
    </message>
    <message>
        <source>Both panels</source>
        <translation>Beide Bilder</translation>
    </message>
    <message>
        <source>Realization</source>
        <translation>Realisierung</translation>
    </message>
    <message>
        <source>Possible bonds</source>
        <translation>Mögliche Bindungen</translation>
    </message>
    <message>
        <source>Panels of the picture</source>
        <translation>Teile des Bildes</translation>
    </message>
    <message>
        <source>Every pair of sites can be joined, and long bonds are less likely. A realization is one random outcome.</source>
        <translation>Jedes Knotenpaar kann verbunden sein, und lange Bindungen sind unwahrscheinlicher. Eine Realisierung ist ein zufälliges Ergebnis.</translation>
    </message>
    <message>
        <source>Size of the picture</source>
        <translation>Größe des Bildes</translation>
    </message>
    <message>
        <source>The size of the pictured system, from 2 to %1. The curves have sizes of their own.</source>
        <translation>Die Größe des abgebildeten Systems, von 2 bis %1. Die Kurven haben eigene Größen.</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Shows more sites.</source>
        <translation>Zeigt mehr Knoten.</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Shows fewer sites, and the short bonds between them.</source>
        <translation>Zeigt weniger Knoten und die kurzen Bindungen zwischen ihnen.</translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation>Zoom zurücksetzen</translation>
    </message>
    <message>
        <source>Shows the whole system again.</source>
        <translation>Zeigt wieder das ganze System.</translation>
    </message>
    <message>
        <source>Lets the outbreak spread, one generation after another.</source>
        <translation>Lässt den Ausbruch sich ausbreiten, eine Generation nach der anderen.</translation>
    </message>
    <message>
        <source>Goes on by one generation, in which the new cases infect all sites that they have a bond to.</source>
        <translation>Geht eine Generation weiter, in der die neuen Fälle alle Knoten infizieren, zu denen sie eine Bindung haben.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Next generation</source>
        <translation>Nächste Generation</translation>
    </message>
</context>
<context>
    <name>lrperc::PictureCanvas</name>
    <message>
        <source>Picture of one realization</source>
        <translation>Bild einer Realisierung</translation>
    </message>
    <message>
        <source>Point at a cluster for its size. The wheel or + and − zoom, dragging pans, the arrow keys walk from site to site, and Home or a double click shows everything.</source>
        <translation>Zeigen Sie auf einen Cluster, um seine Größe zu sehen. Das Mausrad oder + und − zoomen, Ziehen verschiebt, die Pfeiltasten gehen von Knoten zu Knoten, und Pos1 oder ein Doppelklick zeigt alles.</translation>
    </message>
    <message>
        <source>Sites joined by bonds form a cluster and share a colour. The largest cluster is red and bold, and lone sites are grey.</source>
        <translation>Durch Bindungen verbundene Knoten bilden einen Cluster und haben dieselbe Farbe. Der größte Cluster ist rot und fett, einzelne Knoten sind grau.</translation>
    </message>
    <message>
        <source>Click a site or press Enter on it to start an outbreak there. Then point at another for the shortest path.</source>
        <translation>Klicken Sie auf einen Knoten oder drücken Sie dort die Eingabetaste, um einen Ausbruch zu starten. Zeigen Sie dann auf einen anderen, um den kürzesten Weg zu sehen.</translation>
    </message>
    <message>
        <source>Row %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>Site %1</source>
        <translation>Knoten %1</translation>
    </message>
</context>
<context>
    <name>lrperc::PicturePanel</name>
    <message>
        <source>Picture of one realization</source>
        <translation>Bild einer Realisierung</translation>
    </message>
</context>
<context>
    <name>lrperc::PinBar</name>
    <message>
        <source>Draw pinned run %1</source>
        <translation>Angehefteten Lauf %1 zeichnen</translation>
    </message>
    <message>
        <source>Switch off to take this run off the plots. It stays pinned.</source>
        <translation>Ausschalten nimmt diesen Lauf aus den Diagrammen. Er bleibt angeheftet.</translation>
    </message>
    <message>
        <source>Unpin run %1</source>
        <translation>Lauf %1 lösen</translation>
    </message>
    <message>
        <source>%1 (not drawn here)</source>
        <translation>%1 (hier nicht gezeigt)</translation>
    </message>
</context>
<context>
    <name>lrperc::PinCommands</name>
    <message>
        <source>It is of another model, and is drawn when you choose that model. The table lists it now.</source>
        <translation>Der Lauf gehört zu einem anderen Modell und wird gezeichnet, wenn Sie dieses wählen. In der Tabelle steht er schon jetzt.</translation>
    </message>
    <message>
        <source>A scan is drawn in the phase diagram.</source>
        <translation>Ein Scan wird im Phasendiagramm gezeichnet.</translation>
    </message>
    <message>
        <source>It is by the other method, and is drawn on the page of that method.</source>
        <translation>Der Lauf stammt von der anderen Methode und wird auf deren Seite gezeichnet.</translation>
    </message>
</context>
<context>
    <name>lrperc::PinController</name>
    <message>
        <source>There are no realizations to pin yet.</source>
        <translation>Es gibt noch keine Realisierungen zum Anheften.</translation>
    </message>
    <message>
        <source>Cannot pin %1. %2</source>
        <translation>%1 lässt sich nicht anheften. %2</translation>
    </message>
    <message>
        <source>This run is pinned already, as #%1.</source>
        <translation>Dieser Lauf ist schon angeheftet, als #%1.</translation>
    </message>
    <message>
        <source>At most %1 runs can be pinned. Unpin one first.</source>
        <translation>Höchstens %1 Läufe lassen sich anheften. Lösen Sie zuerst einen.</translation>
    </message>
    <message>
        <source>Pinned as #%1. It stays on the plots while other runs follow.</source>
        <translation>Angeheftet als #%1. Der Lauf bleibt in den Diagrammen, während andere folgen.</translation>
    </message>
    <message>
        <source>The file&apos;s pins have taken the place of yours. The Compare menu brings yours back.</source>
        <translation>Die angehefteten Läufe der Datei haben Ihre ersetzt. Das Menü Vergleich holt Ihre zurück.</translation>
    </message>
</context>
<context>
    <name>lrperc::PlotView</name>
    <message>
        <source>Wheel or + and − zoom, dragging or Shift with an arrow pans, and a double click or 0 resets the view. [ and ] step along a curve, Up and Down change the curve.</source>
        <translation>Das Mausrad oder + und − zoomen, Ziehen oder Umschalt mit einer Pfeiltaste verschiebt, und ein Doppelklick oder 0 setzt die Ansicht zurück. [ und ] gehen eine Kurve entlang, Auf und Ab wechseln die Kurve.</translation>
    </message>
    <message>
        <source>%1% in the picture</source>
        <translation>%1 % im Bild</translation>
    </message>
    <message>
        <source>Pointer at (%1; %2)</source>
        <translation>Zeiger bei (%1; %2)</translation>
    </message>
    <message>
        <source>The data appear once you have made your prediction.</source>
        <translation>Die Daten erscheinen, sobald Sie Ihre Vorhersage getroffen haben.</translation>
    </message>
</context>
<context>
    <name>lrperc::PresenterBar</name>
    <message>
        <source>Exponents</source>
        <translation>Exponenten</translation>
    </message>
    <message>
        <source>Shows or hides the exponents.</source>
        <translation>Zeigt oder verbirgt die Exponenten.</translation>
    </message>
</context>
<context>
    <name>lrperc::ProgressView</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>How much of the target is done.</source>
        <translation>Wie viel vom Ziel erreicht ist.</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Bereit</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Angehalten</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Sweeps per size: %1</source>
        <translation>Sweeps je Größe: %1</translation>
    </message>
    <message>
        <source>Realizations per size: %1</source>
        <translation>Realisierungen je Größe: %1</translation>
    </message>
    <message>
        <source>%1 per second</source>
        <translation>%1 pro Sekunde</translation>
    </message>
    <message>
        <source>Clusters per cut-off: %1</source>
        <translation>Cluster je Abbruchgröße: %1</translation>
    </message>
    <message>
        <source>Nested samples per size: %1</source>
        <translation>Geschachtelte Stichproben je Größe: %1</translation>
    </message>
    <message>
        <source>about %1 left</source>
        <translation>noch etwa %1</translation>
    </message>
</context>
<context>
    <name>lrperc::SaveDialog</name>
    <message>
        <source>Replace this file?</source>
        <translation>Diese Datei ersetzen?</translation>
    </message>
    <message>
        <source>Replace these files?</source>
        <translation>Diese Dateien ersetzen?</translation>
    </message>
    <message>
        <source>&amp;Download</source>
        <translation>&amp;Herunterladen</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Format</translation>
    </message>
</context>
<context>
    <name>lrperc::ScanController</name>
    <message>
        <source>A scan takes at most %1 values of σ.</source>
        <translation>Ein Scan nimmt höchstens %1 Werte von σ.</translation>
    </message>
    <message>
        <source>Scanning: σ = %1</source>
        <translation>Scan: σ = %1</translation>
    </message>
</context>
<context>
    <name>lrperc::ScanForm</name>
    <message>
        <source>Values of σ</source>
        <translation>Werte von σ</translation>
    </message>
    <message>
        <source>A list such as 0.2; 1/3; 0.5, or a range such as 0.1:0.9:9. Leave it empty for the usual twenty.</source>
        <translation>Eine Liste wie 0.2; 1/3; 0.5 oder ein Bereich wie 0.1:0.9:9. Leer lassen für die üblichen zwanzig.</translation>
    </message>
    <message>
        <source>Seconds per σ</source>
        <translation>Sekunden je σ</translation>
    </message>
    <message>
        <source>The time that each σ gets in all. A rough pass over all of them comes first.</source>
        <translation>Die Zeit, die jedes σ insgesamt erhält. Zuerst kommt ein grober Durchgang über alle.</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Rand</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>Each σ gets a seed of its own, derived from this one.</source>
        <translation>Jedes σ erhält einen eigenen Seed, der aus diesem abgeleitet wird.</translation>
    </message>
    <message>
        <source>Error to reach</source>
        <translation>Zielfehler</translation>
    </message>
    <message>
        <source>A σ ends before its time is up once its threshold has this error, such as 0.0001 or 0.02%.</source>
        <translation>Ein σ endet vor Ablauf seiner Zeit, sobald seine Schwelle diesen Fehler hat, etwa 0,0001 oder 0,02%.</translation>
    </message>
    <message>
        <source>%1 values from %2 to %3</source>
        <translation>%1 Werte von %2 bis %3</translation>
    </message>
</context>
<context>
    <name>lrperc::Session</name>
    <message>
        <source>%1 must be between 0 and %2.</source>
        <translation>%1 muss zwischen 0 und %2 liegen.</translation>
    </message>
</context>
<context>
    <name>lrperc::SideBySideDialog</name>
    <message>
        <source>Runs side by side</source>
        <translation>Läufe nebeneinander</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Saves this table as CSV or LaTeX.</source>
        <translation>Speichert diese Tabelle als CSV oder LaTeX.</translation>
    </message>
    <message>
        <source>Settings that differ from the present run&apos;s are bold.</source>
        <translation>Einstellungen, die vom aktuellen Lauf abweichen, sind fett.</translation>
    </message>
    <message>
        <source>present</source>
        <translation>aktuell</translation>
    </message>
    <message>
        <source>#%1 is a scan, and its σ nearest to the present one is shown.</source>
        <translation>#%1 ist ein Scan; gezeigt wird sein σ, das dem aktuellen am nächsten liegt.</translation>
    </message>
    <message>
        <source>A threshold agrees with the present one if the difference is within ±2 errors.</source>
        <translation>Eine Schwelle stimmt mit der aktuellen überein, wenn die Differenz innerhalb von ±2 Fehlern liegt.</translation>
    </message>
</context>
<context>
    <name>lrperc::Sidebar</name>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Finds the threshold and the exponents for each σ in turn.</source>
        <translation>Bestimmt die Schwelle und die Exponenten für ein σ nach dem anderen.</translation>
    </message>
    <message>
        <source>Start the scan</source>
        <translation>Scan starten</translation>
    </message>
    <message>
        <source>Pause the scan</source>
        <translation>Scan anhalten</translation>
    </message>
    <message>
        <source>Continue the scan</source>
        <translation>Scan fortsetzen</translation>
    </message>
    <message>
        <source>A rough pass over all values of σ comes first, and later passes shrink the errors. Click a point to see the curves behind it.</source>
        <translation>Zuerst kommt ein grober Durchgang über alle Werte von σ; weitere verkleinern die Fehler. Ein Klick auf einen Punkt zeigt seine Kurven.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Scan by %1</source>
        <translation>Scan über %1</translation>
    </message>
    <message>
        <source>Scan by the best method for each σ</source>
        <translation>Scan mit der besten Methode je σ</translation>
    </message>
    <message>
        <source>Each method keeps a scan of its own, and both are drawn. Growth applies only to the percolation chain. The scan by the best method takes the place of that by crossings.</source>
        <translation>Jede Methode behält ihren eigenen Scan, und beide werden gezeichnet. Das Wachstum gilt nur für die Perkolationskette. Der Scan mit der besten Methode tritt an die Stelle dessen mit Schnittpunkten.</translation>
    </message>
    <message>
        <source>Percolation on a chain or in a plane with bonds of every length, the Ising chain with the same couplings, or the square lattice of the textbooks, with bonds or sites left to chance.</source>
        <translation>Perkolation auf einer Kette oder in einer Ebene mit Bindungen jeder Länge, die Ising-Kette mit denselben Kopplungen oder das Quadratgitter der Lehrbücher, mit zufälligen Bindungen oder Knoten.</translation>
    </message>
</context>
<context>
    <name>lrperc::SkipView</name>
    <message>
        <source>Skip sampling</source>
        <translation>Ziehen mit Sprüngen</translation>
    </message>
    <message>
        <source>Bonds of length %1</source>
        <translation>Bindungen der Länge %1</translation>
    </message>
    <message>
        <source>probability %1</source>
        <translation>Wahrscheinlichkeit %1</translation>
    </message>
    <message>
        <source>open: %1 of %2</source>
        <translation>offen: %1 von %2</translation>
    </message>
    <message>
        <source>end</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Each box is a pair. One random number tells how many to skip.</source>
        <translation>Jedes Kästchen ist ein Paar. Eine Zufallszahl gibt die Sprungweite an.</translation>
    </message>
    <message>
        <source>Random numbers so far</source>
        <translation>Zufallszahlen bisher</translation>
    </message>
    <message>
        <source>skip sampling</source>
        <translation>mit Sprüngen</translation>
    </message>
    <message>
        <source>scan of all pairs</source>
        <translation>Paar für Paar</translation>
    </message>
</context>
<context>
    <name>lrperc::SliderForm</name>
    <message>
        <source>The value of %1 in the picture, in the histograms and at the line on the plots. The larger it is, the more bonds there are. Moving it does not restart the study.</source>
        <translation>Der Wert von %1 im Bild, in den Histogrammen und an der Linie in den Diagrammen. Je größer er ist, desto mehr Bindungen gibt es. Ihn zu ändern startet die Studie nicht neu.</translation>
    </message>
    <message>
        <source>Follow the threshold</source>
        <translation>Der Schwelle folgen</translation>
    </message>
    <message>
        <source>Puts the picture back at the threshold, and keeps it there until you move the slider.</source>
        <translation>Setzt das Bild wieder an die Schwelle und hält es dort, bis Sie den Regler bewegen.</translation>
    </message>
</context>
<context>
    <name>lrperc::StudyController</name>
    <message>
        <source>Bracketing the transition</source>
        <translation>Übergang wird eingegrenzt</translation>
    </message>
    <message>
        <source>Narrowing the window</source>
        <translation>Bereich wird verengt</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Messung läuft</translation>
    </message>
    <message>
        <source>Looking for the transition</source>
        <translation>Übergang wird gesucht</translation>
    </message>
</context>
<context>
    <name>lrperc::StudyForm</name>
    <message>
        <source>Boundary</source>
        <translation>Rand</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>The same seed gives the same numbers, on any number of threads.</source>
        <translation>Derselbe Seed liefert dieselben Zahlen, bei jeder Anzahl von Threads.</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Automatic window</source>
        <translation>Automatischer Bereich</translation>
    </message>
    <message>
        <source>A quick pilot run puts the window around the transition whenever the system changes.</source>
        <translation>Ein kurzer Probelauf legt den Bereich um den Übergang, sooft sich das System ändert.</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Weitere Einstellungen</translation>
    </message>
    <message>
        <source>no end</source>
        <translation>ohne Ende</translation>
    </message>
    <message>
        <source>Grid points</source>
        <translation>Stützstellen</translation>
    </message>
    <message>
        <source>How many evenly spaced values within the window are measured.</source>
        <translation>Wie viele gleichmäßig verteilte Werte im Bereich gemessen werden.</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <source>How many cores simulate. It changes the speed, never the numbers.</source>
        <translation>Wie viele Kerne simulieren. Das ändert das Tempo, nie die Zahlen.</translation>
    </message>
    <message>
        <source>One curve for each size, such as 1k, 4k, 16k. Curves of different sizes cross at the threshold.</source>
        <translation>Eine Kurve je Größe, etwa 1k, 4k, 16k. Kurven verschiedener Größen schneiden sich an der Schwelle.</translation>
    </message>
    <message>
        <source>Window of %1</source>
        <translation>Bereich von %1</translation>
    </message>
    <message>
        <source>The curves are measured between these two values of %1.</source>
        <translation>Die Kurven werden zwischen diesen beiden Werten von %1 gemessen.</translation>
    </message>
    <message>
        <source>Lower end of the window</source>
        <translation>Untere Grenze des Bereichs</translation>
    </message>
    <message>
        <source>Upper end of the window</source>
        <translation>Obere Grenze des Bereichs</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Sweeps</translation>
    </message>
    <message>
        <source>Realizations</source>
        <translation>Realisierungen</translation>
    </message>
    <message>
        <source>The run stops when every size has this many; four times as many halve the errors. Leave it empty to run without end.</source>
        <translation>Der Lauf endet, wenn jede Größe so viele hat; viermal so viele halbieren die Fehler. Leer lassen für einen Lauf ohne Ende.</translation>
    </message>
    <message>
        <source>System sizes %1, one curve each</source>
        <translation>Systemgrößen %1, je eine Kurve</translation>
    </message>
    <message>
        <source>Cut-offs n, one curve each</source>
        <translation>Abbruchgrößen n, je eine Kurve</translation>
    </message>
    <message>
        <source>The program counts the clusters that reach each of these sizes, and stops a cluster at the largest.</source>
        <translation>Das Programm zählt die Cluster, die jede dieser Größen erreichen, und hält einen Cluster bei der größten an.</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Cluster</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Einfach</translation>
    </message>
    <message>
        <source>Nested</source>
        <translation>Geschachtelt</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>Stichproben</translation>
    </message>
    <message>
        <source>Nested sampling redraws the long bonds many times for each draw of the short ones, which gives the same curves with less noise at large σ. “Automatic” uses it in searches and scans where it pays.</source>
        <translation>Geschachtelte Stichproben ziehen die langen Bindungen für jede Ziehung der kurzen viele Male neu; das ergibt bei großem σ dieselben Kurven mit weniger Rauschen. „Automatisch“ nutzt sie in Suchen und Scans, wo es sich lohnt.</translation>
    </message>
    <message>
        <source>Error to reach</source>
        <translation>Zielfehler</translation>
    </message>
    <message>
        <source>“Find the threshold” runs until the error is at most this, such as 0.0001 or 0.02%. Leave it empty to search for 15 seconds.</source>
        <translation>„Schwelle finden“ läuft, bis der Fehler höchstens so groß ist, etwa 0,0001 oder 0,02%. Bleibt das Feld leer, dauert die Suche 15 Sekunden.</translation>
    </message>
</context>
<context>
    <name>lrperc::TableController</name>
    <message>
        <source>There is nothing to save yet.</source>
        <translation>Es gibt noch nichts zu speichern.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
</context>
<context>
    <name>lrperc::TableForm</name>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Names, or numbers from 1, of the size, X, Y and the error of Y. If this is empty, they come from the header, or else in this order.</source>
        <translation>Namen oder Nummern ab 1 für die Größe, X, Y und den Fehler von Y. Bleibt das Feld leer, gilt die Kopfzeile, sonst diese Reihenfolge.</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Größen</translation>
    </message>
    <message>
        <source>from the files</source>
        <translation>aus den Dateien</translation>
    </message>
    <message>
        <source>For tables without a column of sizes: one for each file or block, in their order.</source>
        <translation>Für Tabellen ohne Spalte für die Größe: eine je Datei oder Block, in deren Reihenfolge.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Settles whether a number such as 1,024 has decimals or thousands.</source>
        <translation>Entscheidet, ob eine Zahl wie 1,024 Nachkommastellen oder Tausender hat.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potenz</translation>
    </message>
    <message>
        <source>fitted</source>
        <translation>aus dem Fit</translation>
    </message>
    <message>
        <source>Y times the size to this power is what crosses and collapses: 0 for a Binder ratio, 5/48 for the largest cluster&apos;s share in a plane. If this is empty, it is fitted.</source>
        <translation>Y mal der Größe in dieser Potenz schneidet sich und kollabiert: 0 für ein Binder-Verhältnis, 5/48 für den Anteil des größten Clusters in der Ebene. Bleibt das Feld leer, liefert sie der Fit.</translation>
    </message>
    <message>
        <source>Range of X</source>
        <translation>Bereich von X</translation>
    </message>
    <message>
        <source>Use only these values of X; one end may be left open.</source>
        <translation>Nur diese Werte von X verwenden; ein Ende darf offen bleiben.</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Weglassen</translation>
    </message>
    <message>
        <source>no size</source>
        <translation>keine Größe</translation>
    </message>
    <message>
        <source>Sizes to leave out. A click in the legend does the same.</source>
        <translation>Größen, die weggelassen werden. Ein Klick in die Legende tut dasselbe.</translation>
    </message>
</context>
<context>
    <name>lrperc::TableWindow</name>
    <message>
        <source>Crossings of the table</source>
        <translation>Schnittpunkte der Tabelle</translation>
    </message>
    <message>
        <source>Under the right power of the size, the curves of all sizes cross at the critical point.</source>
        <translation>Mit der richtigen Potenz der Größe schneiden sich die Kurven aller Größen im kritischen Punkt.</translation>
    </message>
    <message>
        <source>Collapse of the table</source>
        <translation>Datenkollaps der Tabelle</translation>
    </message>
    <message>
        <source>With the right critical point and exponents, all sizes fall on one curve near it.</source>
        <translation>Mit dem richtigen kritischen Punkt und den richtigen Exponenten fallen in seiner Nähe alle Größen auf eine Kurve.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a study, a scan or tables</source>
        <translation>Studie, Scan oder Tabellen öffnen</translation>
    </message>
    <message>
        <source>&amp;Read the files again</source>
        <translation>Dateien &amp;neu lesen</translation>
    </message>
    <message>
        <source>&amp;Export figures and their data…</source>
        <translation>&amp;Abbildungen und ihre Daten exportieren…</translation>
    </message>
    <message>
        <source>Export results &amp;table…</source>
        <translation>&amp;Ergebnistabelle exportieren…</translation>
    </message>
    <message>
        <source>Copy as &amp;command</source>
        <translation>Als &amp;Befehl kopieren</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>Der Befehl ist in der Zwischenablage.</translation>
    </message>
    <message>
        <source>Close &amp;window</source>
        <translation>Fenster &amp;schließen</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Fit läuft…</translation>
    </message>
    <message>
        <source>No crossing</source>
        <translation>Kein Schnittpunkt</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>Unentschieden</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potenz</translation>
    </message>
    <message>
        <source>Export the results table</source>
        <translation>Ergebnistabelle exportieren</translation>
    </message>
    <message>
        <source>Sizes fitted: %1</source>
        <translation>Angepasste Größen: %1</translation>
    </message>
</context>
<context>
    <name>lrperc::TinyChainView</name>
    <message>
        <source>A chain of six sites</source>
        <translation>Eine Kette aus sechs Knoten</translation>
    </message>
    <message>
        <source>Click an arc to turn its bond on or off. The arrow keys choose a bond, and Space turns it on or off.</source>
        <translation>Klicken Sie auf einen Bogen, um seine Bindung ein- oder auszuschalten. Die Pfeiltasten wählen eine Bindung, und die Leertaste schaltet sie um.</translation>
    </message>
    <message>
        <source>Cluster sizes: s = %1</source>
        <translation>Clustergrößen: s = %1</translation>
    </message>
    <message>
        <source>The bond between sites %1 and %2 is on.</source>
        <translation>Die Bindung zwischen den Knoten %1 und %2 ist an.</translation>
    </message>
    <message>
        <source>The bond between sites %1 and %2 is off.</source>
        <translation>Die Bindung zwischen den Knoten %1 und %2 ist aus.</translation>
    </message>
    <message>
        <source>bonds: %1 of %2</source>
        <translation>Bindungen: %1 von %2</translation>
    </message>
    <message>
        <source>Click an arc to turn it on or off.</source>
        <translation>Ein Klick schaltet einen Bogen um.</translation>
    </message>
</context>
<context>
    <name>lrperc::ValueSlider</name>
    <message>
        <source>Lock %1</source>
        <translation>%1 sperren</translation>
    </message>
    <message>
        <source>While the lock is shut, the fit leaves this value as it is.</source>
        <translation>Solange das Schloss zu ist, lässt der Fit diesen Wert unverändert.</translation>
    </message>
</context>
<context>
    <name>lrperc::Workspace</name>
    <message>
        <source>Maximize</source>
        <translation>Maximieren</translation>
    </message>
    <message>
        <source>Shows one panel alone.</source>
        <translation>Zeigt eine Ansicht allein.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Shows all panels again.</source>
        <translation>Zeigt wieder alle Ansichten.</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
</context>
</TS>
