<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Lesson</name>
    <message>
        <source>No threshold at σ = 0 (Fig. 2, right)</source>
        <translation>Sin umbral en σ = 0 (fig. 2, derecha)</translation>
    </message>
    <message>
        <source>No threshold at σ = 1 (Fig. 3, right)</source>
        <translation>Sin umbral en σ = 1 (fig. 3, derecha)</translation>
    </message>
    <message>
        <source>The phase diagram (Fig. 4)</source>
        <translation>El diagrama de fases (fig. 4)</translation>
    </message>
    <message>
        <source>All sizes on one curve</source>
        <translation>Todos los tamaños en una curva</translation>
    </message>
    <message>
        <source>As C rises, will all clusters grow alike, or will one take over?</source>
        <translation>Al subir C, ¿crecerán todos los clústeres por igual o dominará uno?</translation>
    </message>
    <message>
        <source>Press “Sweep C”.</source>
        <translation>Pulse «Recorrer C».</translation>
    </message>
    <message>
        <source>Does that cluster survive when long bonds become rare?</source>
        <translation>¿Sobrevive ese clúster si los enlaces largos se vuelven raros?</translation>
    </message>
    <message>
        <source>How far bonds reach</source>
        <translation>Hasta dónde llegan los enlaces</translation>
    </message>
    <message>
        <source>Raise σ to 0.9.</source>
        <translation>Suba σ a 0,9.</translation>
    </message>
    <message>
        <source>At σ = 0.2 many bonds are long, and one cluster holds most of the chain. Neighbours are joined with probability C, whatever σ is.</source>
        <translation>Con σ = 0,2 muchos enlaces son largos y un clúster abarca casi toda la cadena. Los vecinos se unen con probabilidad C, sea cual sea σ.</translation>
    </message>
    <message>
        <source>Drag C slowly up to 0.4.</source>
        <translation>Arrastre C despacio hasta 0,4.</translation>
    </message>
    <message>
        <source>Clusters of every size</source>
        <translation>Clústeres de todos los tamaños</translation>
    </message>
    <message>
        <source>Drag C up to 0.35, with a pause at 0.255.</source>
        <translation>Arrastre C hasta 0,35, con una pausa en 0,255.</translation>
    </message>
    <message>
        <source>Set “Power of N” to +σ.</source>
        <translation>Ponga «Potencia de N» en +σ.</translation>
    </message>
    <message>
        <source>What an error bar means</source>
        <translation>Qué significa una barra de error</translation>
    </message>
    <message>
        <source>Lower σ to 0.1.</source>
        <translation>Baje σ a 0,1.</translation>
    </message>
    <message>
        <source>Will more realizations bring the points on the left into the band?</source>
        <translation>¿Llevarán más realizaciones los puntos de la izquierda a la banda?</translation>
    </message>
    <message>
        <source>Crossings drift with size</source>
        <translation>Los cruces derivan con el tamaño</translation>
    </message>
    <message>
        <source>When the run has finished, press “Run” for four times as many.</source>
        <translation>Cuando termine, pulse «Ejecutar» para obtener cuatro veces más.</translation>
    </message>
    <message>
        <source>Is a small σ enough to bring a threshold back?</source>
        <translation>¿Basta un σ pequeño para que vuelva a haber umbral?</translation>
    </message>
    <message>
        <source>Raise σ to 0.2.</source>
        <translation>Suba σ a 0,2.</translation>
    </message>
    <message>
        <source>At σ = 0 a site has ever more bonds as N grows, so a long enough chain percolates at any C. The curves of S fan out and never cross. Those of Q_G rise at a C that slides towards 0.</source>
        <translation>Con σ = 0 un sitio tiene cada vez más enlaces al crecer N, así que una cadena bastante larga percola con cualquier C. Las curvas de S se abren y nunca se cruzan. Las de Q_G suben en un C que tiende a 0.</translation>
    </message>
    <message>
        <source>At σ = 0.9, will the threshold be just below 1, or far below?</source>
        <translation>Con σ = 0,9, ¿estará el umbral justo bajo 1 o muy por debajo?</translation>
    </message>
    <message>
        <source>Lower σ to 0.9.</source>
        <translation>Baje σ a 0,9.</translation>
    </message>
    <message>
        <source>At σ = 1 long bonds are too rare to bridge every gap. A long chain holds together only at C = 1, where all neighbours are joined. The curves of Q_G meet there, but they do not cross.</source>
        <translation>Con σ = 1 los enlaces largos son demasiado raros para salvar cada hueco. Una cadena larga solo se mantiene unida en C = 1, con todos los vecinos enlazados. Allí las curvas de Q_G se tocan, pero no se cruzan.</translation>
    </message>
    <message>
        <source>Would any other value of 1/ν do as well?</source>
        <translation>¿Serviría igual cualquier otro valor de 1/ν?</translation>
    </message>
    <message>
        <source>Drag 1/ν to 0.6, and let “Fit” bring it back.</source>
        <translation>Arrastre 1/ν a 0,6 y deje que «Ajustar» lo devuelva.</translation>
    </message>
    <message>
        <source>The longer the chain, the sharper the transition: its width shrinks as N^{−1/ν}, which defines the exponent ν. Drawn against (C − C_c)·N^{1/ν}, the curves of all sizes fall on one.</source>
        <translation>Cuanto más larga la cadena, más brusca la transición: su anchura decrece como N^{−1/ν}, lo que define el exponente ν. Frente a (C − C_c)·N^{1/ν}, las curvas de todos los tamaños coinciden.</translation>
    </message>
    <message>
        <source>Is one bond per site also enough?</source>
        <translation>¿Basta también con un enlace por sitio?</translation>
    </message>
    <message>
        <source>Each disc is C_c for one σ, measured now. A site has 2Cζ(1+σ) bonds on average, where ζ(1+σ) is the sum of 1/r^{1+σ} over all r. A giant cluster needs at least one: that is Schulman&apos;s bound.</source>
        <translation>Cada disco es C_c para un σ, medido ahora. Un sitio tiene en promedio 2Cζ(1+σ) enlaces, donde ζ(1+σ) es la suma de 1/r^{1+σ} sobre todo r. Un clúster gigante necesita al menos uno: es la cota de Schulman.</translation>
    </message>
    <message>
        <source>Loops moved C_c at large σ. Will they move η too?</source>
        <translation>Los ciclos movieron C_c con σ grande. ¿Moverán también η?</translation>
    </message>
    <message>
        <source>At C_c, S grows as N^{2−η}, which defines the exponent η. So far we took η = 2 − σ on trust. The left plot measures it, and the right one magnifies δη, its gap from that prediction.</source>
        <translation>En C_c, S crece como N^{2−η}, lo que define el exponente η. Hasta ahora dimos por bueno η = 2 − σ. La gráfica izquierda lo mide, y la derecha amplía δη, su diferencia con esa predicción.</translation>
    </message>
    <message>
        <source>Will 1/ν keep rising with σ?</source>
        <translation>¿Seguirá subiendo 1/ν con σ?</translation>
    </message>
    <message>
        <source>Where loops begin to matter (Fig. 6)</source>
        <translation>Dónde empiezan a importar los ciclos (fig. 6)</translation>
    </message>
    <message>
        <source>Switch off “Published values”, and follow the discs to the right.</source>
        <translation>Desactive «Valores publicados» y siga los discos hacia la derecha.</translation>
    </message>
    <message>
        <source>Mean field, the theory without loops, predicts 1/ν = σ. Three other curves allow for loops: one expands in ε, the distance from σ = 1/3, one borrows ν_{SR} from lattices with short bonds, and one starts from σ = 1.</source>
        <translation>El campo medio, la teoría sin ciclos, predice 1/ν = σ. Otras tres curvas incluyen los ciclos: una desarrolla en ε, la distancia a σ = 1/3, otra toma ν_{SR} de redes con enlaces cortos y otra parte de σ = 1.</translation>
    </message>
    <message>
        <source>Drag p slowly up to 0.6.</source>
        <translation>Arrastre p despacio hasta 0,6.</translation>
    </message>
    <message>
        <source>It holds most of them, so they point one way and turn over together: the chain is a magnet. Order sets in where the clusters percolate, at the crossing near K = 0.31. This is the Swendsen-Wang update.</source>
        <translation>Abarca a la mayoría, que apuntan igual y se invierten juntos: la cadena es un imán. El orden aparece donde los clústeres percolan, en el cruce cerca de K = 0,31. Es la actualización de Swendsen-Wang.</translation>
    </message>
    <message>
        <source>What will a giant cluster do to the spins?</source>
        <translation>¿Qué hará un clúster gigante con los espines?</translation>
    </message>
    <message>
        <source>The same trick for a magnet</source>
        <translation>El mismo truco para un imán</translation>
    </message>
    <message>
        <source>Raise K to 0.6.</source>
        <translation>Suba K a 0,6.</translation>
    </message>
    <message>
        <source>In the Ising chain each site is a spin, up or down, and K sets how strongly spins align. An update draws bonds, keeps those between equal spins and flips each cluster by a coin toss. χ takes the place of S, and B that of Q_G.</source>
        <translation>En la cadena de Ising cada sitio es un espín, arriba o abajo, y K fija cuánto se alinean. Una actualización sortea enlaces, conserva los de espines iguales e invierte cada clúster a cara o cruz. χ sustituye a S, y B a Q_G.</translation>
    </message>
    <message>
        <source>Just one, which skips past the end. Each bond costs one more, so the work grows as N and not as N^2. Ten times the sites take 10 times the work with skips, and 100 times with the scan, as the timings on the right show.</source>
        <translation>Solo uno, que salta más allá del final. Cada enlace cuesta otro, así que el trabajo crece como N y no como N^2. Diez veces más sitios cuestan 10 veces más con saltos y 100 con el recorrido, como muestran los tiempos de la derecha.</translation>
    </message>
    <message>
        <source>How many random numbers does a length with no bond cost?</source>
        <translation>¿Cuántos números aleatorios cuesta una longitud sin enlaces?</translation>
    </message>
    <message>
        <source>Drawing bonds without visiting every pair</source>
        <translation>Sortear enlaces sin visitar cada par</translation>
    </message>
    <message>
        <source>Press “Next length” ten times, and watch the two bars.</source>
        <translation>Pulse diez veces «Siguiente longitud» y observe las barras.</translation>
    </message>
    <message>
        <source>A chain has about N^2/2 pairs, and a scan tosses a coin for each. But all pairs of one length have the same probability, so one random number can tell how many to skip before the next bond.</source>
        <translation>Una cadena tiene unos N^2/2 pares, y un recorrido completo lanza una moneda por cada uno. Pero los pares de una misma longitud tienen igual probabilidad: un número aleatorio puede decir cuántos saltar hasta el siguiente enlace.</translation>
    </message>
    <message>
        <source>Below the threshold every cluster ends, and P·n^θ falls. Above it some never end, and P·n^θ rises. The level curve between them marks C_c. The crossings find the same value from other random numbers, so each method checks the other.</source>
        <translation>Bajo el umbral todo clúster termina y P·n^θ baja. Por encima algunos no terminan nunca y P·n^θ sube. La curva horizontal entre ambas marca C_c. Los cruces hallan el mismo valor con otros números aleatorios, así que cada método comprueba al otro.</translation>
    </message>
    <message>
        <source>Growth: a second way to the threshold</source>
        <translation>Crecimiento: otro camino al umbral</translation>
    </message>
    <message>
        <source>Set C to 0.15 and press “Grow another” a few times. Then do the same at 0.35.</source>
        <translation>Ponga C en 0,15 y pulse «Otro clúster» varias veces. Luego haga lo mismo con 0,35.</translation>
    </message>
    <message>
        <source>If no neighbours bond at all, which will change: C_c, 1/ν or both?</source>
        <translation>Si ningún vecino se enlaza, ¿qué cambiará: C_c, 1/ν o ambos?</translation>
    </message>
    <message>
        <source>Does the short range change the exponents?</source>
        <translation>¿Cambia el corto alcance los exponentes?</translation>
    </message>
    <message>
        <source>Set p_1 to 0.</source>
        <translation>Ponga p_1 en 0.</translation>
    </message>
    <message>
        <source>How can the share get from 0 up to that line?</source>
        <translation>¿Cómo puede la fracción subir de 0 hasta esa línea?</translation>
    </message>
    <message>
        <source>A jump at σ = 1</source>
        <translation>Un salto en σ = 1</translation>
    </message>
    <message>
        <source>Drag C slowly from 1 up to 1.5.</source>
        <translation>Arrastre C despacio de 1 a 1,5.</translation>
    </message>
    <message>
        <source>With a fixed p_1, C can pass 1, and σ = 1 has a threshold too. Aizenman and Newman proved that an endless chain&apos;s largest share is either 0 or at least 1/√C, the dotted line.</source>
        <translation>Con p_1 fijo, C puede pasar de 1, y σ = 1 también tiene umbral. Aizenman y Newman demostraron que la mayor fracción de una cadena infinita es 0 o al menos 1/√C, la línea de puntos.</translation>
    </message>
    <message>
        <source>Less than twofold</source>
        <translation>Menos del doble</translation>
    </message>
    <message>
        <source>About threefold</source>
        <translation>Más o menos el triple</translation>
    </message>
    <message>
        <source>More than fivefold</source>
        <translation>Más de cinco veces</translation>
    </message>
    <message>
        <source>Separate groves have joined into one cluster that holds nearly all trees. This sudden joining is called percolation. It decides whether a fire or a disease spreads, whether water gets through coffee, and whether a network holds together.</source>
        <translation>Los bosquecillos sueltos se han unido en un clúster que contiene casi todos los árboles. Esta unión repentina se llama percolación. De ella depende que un incendio o una enfermedad se extienda, que el agua atraviese el café y que una red se mantenga unida.</translation>
    </message>
    <message>
        <source>If p rises from 0.5 to 0.7, how much does the largest cluster, the red one, grow?</source>
        <translation>Si p sube de 0,5 a 0,7, ¿cuánto crece el clúster mayor, el rojo?</translation>
    </message>
    <message>
        <source>What percolation is for</source>
        <translation>Para qué sirve la percolación</translation>
    </message>
    <message>
        <source>Drag p up to 0.7.</source>
        <translation>Arrastre p hasta 0,7.</translation>
    </message>
    <message>
        <source>Each coloured square is a tree, planted with probability p. Trees that touch form a cluster, and a fire burns one whole cluster. Click a blue symbol for its meaning.</source>
        <translation>Cada cuadro de color es un árbol, plantado con probabilidad p. Los árboles que se tocan forman un clúster, y un incendio lo quema entero. Pulse un símbolo azul para ver su significado.</translation>
    </message>
    <message>
        <source>At p = 0.5, and the larger L is, the sharper the step. An endless lattice never spans below this value and always spans above it. That value is called the threshold.</source>
        <translation>En p = 0,5, y cuanto mayor es L, más brusco es el escalón. Una red infinita nunca se cruza por debajo de este valor, y siempre por encima. Ese valor se llama umbral.</translation>
    </message>
    <message>
        <source>At which p will half of all lattices have a spanning cluster?</source>
        <translation>¿Con qué p tendrá la mitad de las redes un clúster que las cruce?</translation>
    </message>
    <message>
        <source>From edge to edge</source>
        <translation>De borde a borde</translation>
    </message>
    <message>
        <source>On this lattice of L × L sites, each pair of neighbours has a bond with probability p. A cluster spans if it reaches from edge to edge. The plot shows how often one does.</source>
        <translation>En esta red de L × L sitios, cada par de vecinos tiene un enlace con probabilidad p. Un clúster la cruza si llega de borde a borde. La gráfica muestra con qué frecuencia ocurre.</translation>
    </message>
    <message>
        <source>It shrinks</source>
        <translation>Disminuye</translation>
    </message>
    <message>
        <source>It stays the same</source>
        <translation>No cambia</translation>
    </message>
    <message>
        <source>It grows</source>
        <translation>Aumenta</translation>
    </message>
    <message>
        <source>On a lattice, a path can go around a missing bond. On a line it cannot, so every gap cuts the chain. A longer chain has more gaps, and its pieces hardly get longer. With neighbours alone, a chain never percolates unless no bond is missing.</source>
        <translation>En una red, un camino puede rodear un enlace que falta. En una línea no, así que cada hueco corta la cadena. Una cadena más larga tiene más huecos, y sus trozos apenas se alargan. Solo con vecinos, nunca percola salvo que no falte ningún enlace.</translation>
    </message>
    <message>
        <source>What happens to the largest cluster&apos;s share of the sites in a much longer chain?</source>
        <translation>¿Qué pasa con la fracción de sitios del clúster mayor en una cadena mucho más larga?</translation>
    </message>
    <message>
        <source>A chain of neighbours always breaks</source>
        <translation>Una cadena de vecinos siempre se rompe</translation>
    </message>
    <message>
        <source>Type 2000 into the box for N, and press Enter.</source>
        <translation>Escriba 2000 en la casilla de N y pulse Intro.</translation>
    </message>
    <message>
        <source>Now N sites stand in a row, and neighbours have a bond 95 times out of 100. Only neighbours can have one, which the picture writes as C = 0.</source>
        <translation>Ahora hay N sitios en fila, y los vecinos tienen un enlace 95 veces de cada 100. Solo los vecinos pueden tenerlo, lo que la imagen indica con C = 0.</translation>
    </message>
    <message>
        <source>All grow alike</source>
        <translation>Todos crecen igual</translation>
    </message>
    <message>
        <source>One takes over</source>
        <translation>Uno se impone</translation>
    </message>
    <message>
        <source>Long bonds jump over the gaps, so a chain can percolate after all. A large cluster has more sites for a new bond to land on, and so it swallows the others. You saw one random outcome, which is called a realization.</source>
        <translation>Los enlaces largos saltan los huecos, así que una cadena sí puede percolar. Un clúster grande ofrece más sitios a un enlace nuevo, y por eso absorbe a los demás. Ha visto un solo resultado aleatorio, llamado realización.</translation>
    </message>
    <message>
        <source>Long bonds bridge the gaps</source>
        <translation>Los enlaces largos salvan los huecos</translation>
    </message>
    <message>
        <source>Any two sites, a distance r apart, may now have a bond. Its probability is p = C/r^{1+σ}: C sets how many bonds there are, and σ how rare long ones are.</source>
        <translation>Ahora dos sitios cualesquiera, a distancia r, pueden tener un enlace. Su probabilidad es p = C/r^{1+σ}: C fija cuántos hay, y σ lo raros que son los largos.</translation>
    </message>
    <message>
        <source>It survives</source>
        <translation>Sobrevive</translation>
    </message>
    <message>
        <source>It falls apart</source>
        <translation>Se deshace</translation>
    </message>
    <message>
        <source>Every gap cuts the chain unless a longer bond bridges it. The larger σ is, the fewer bridges there are, and the more C it takes to hold the chain together.</source>
        <translation>Cada hueco corta la cadena salvo que un enlace más largo lo salve. Cuanto mayor es σ, menos puentes hay, y más C hace falta para mantener unida la cadena.</translation>
    </message>
    <message>
        <source>At C_c ≈ 0.255, and in a burst. Below it the share is small, and the longer the chain, the smaller. Above it a giant cluster holds much of any chain, however long. Such a sudden change is called a phase transition.</source>
        <translation>En C_c ≈ 0,255, y de golpe. Por debajo la fracción es pequeña, y tanto menor cuanto más larga es la cadena. Por encima, un clúster gigante abarca buena parte de cualquier cadena. Un cambio tan brusco se llama transición de fase.</translation>
    </message>
    <message>
        <source>At which C will the largest cluster begin to take over?</source>
        <translation>¿Con qué C empezará a imponerse el clúster mayor?</translation>
    </message>
    <message>
        <source>The threshold of the chain</source>
        <translation>El umbral de la cadena</translation>
    </message>
    <message>
        <source>The plot shows the largest cluster&apos;s share of the sites: a staircase for the pictured chain, and an average for each N. The share leaves zero at the threshold, C_c.</source>
        <translation>La gráfica muestra la fracción de sitios del clúster mayor: una escalera para la cadena de la imagen, y una media para cada N. Deja de ser cero en el umbral, C_c.</translation>
    </message>
    <message>
        <source>As one growing patch</source>
        <translation>Como un solo foco</translation>
    </message>
    <message>
        <source>In many patches</source>
        <translation>En muchos focos</translation>
    </message>
    <message>
        <source>Everywhere at once</source>
        <translation>En todas partes a la vez</translation>
    </message>
    <message>
        <source>Short bonds fill a neighbourhood, and each long jump begins a new patch far away. In the end the disease has reached exactly the cluster of its first case. So a large epidemic is possible only above the threshold.</source>
        <translation>Los enlaces cortos llenan un vecindario, y cada salto largo abre un foco nuevo lejos. Al final, la enfermedad ha alcanzado justo el clúster de su primer caso. Por eso una gran epidemia solo es posible por encima del umbral.</translation>
    </message>
    <message>
        <source>How will the disease spread?</source>
        <translation>¿Cómo se extenderá la enfermedad?</translation>
    </message>
    <message>
        <source>An outbreak</source>
        <translation>Un brote</translation>
    </message>
    <message>
        <source>Press “Play”.</source>
        <translation>Pulse «Reproducir».</translation>
    </message>
    <message>
        <source>The sites now fill a plane, and a few bonds are long, like flights between towns. One site is ill. In each step, the ill infect all sites that they have a bond to.</source>
        <translation>Ahora los sitios llenan un plano, y algunos enlaces son largos, como vuelos entre ciudades. Un sitio está enfermo. En cada paso, los enfermos contagian a todos los sitios con los que tienen un enlace.</translation>
    </message>
    <message>
        <source>At every C</source>
        <translation>Con cualquier C</translation>
    </message>
    <message>
        <source>Only at small C</source>
        <translation>Solo con C pequeño</translation>
    </message>
    <message>
        <source>Only at large C</source>
        <translation>Solo con C grande</translation>
    </message>
    <message>
        <source>At small C all clusters are tiny, so the length of the chain does not matter and the curves coincide. At large C the giant cluster grows with the chain, and they fan out. The threshold lies in between, but this plot does not say exactly where.</source>
        <translation>Con C pequeño todos los clústeres son diminutos, la longitud de la cadena no importa y las curvas coinciden. Con C grande el clúster gigante crece con la cadena, y se abren en abanico. El umbral está en medio, pero esta gráfica no dice dónde exactamente.</translation>
    </message>
    <message>
        <source>Where will a longer chain have a much larger S?</source>
        <translation>¿Dónde tendrá una cadena más larga un S mucho mayor?</translation>
    </message>
    <message>
        <source>How large is a typical cluster?</source>
        <translation>¿Qué tamaño tiene un clúster típico?</translation>
    </message>
    <message>
        <source>Drag C up to 0.4, and compare the curves at the red line.</source>
        <translation>Arrastre C hasta 0,4 y compare las curvas en la línea roja.</translation>
    </message>
    <message>
        <source>Pick a site at random, and count the sites of its cluster. The average of that count is S. The plot shows S against C, with one curve for each length N of the chain.</source>
        <translation>Elija un sitio al azar y cuente los sitios de su clúster. La media de esa cuenta es S. La gráfica muestra S frente a C, con una curva para cada longitud N de la cadena.</translation>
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
        <translation>En el umbral S crece como N^σ, y aquí σ es 0,5. Así, S·N^{−σ} es igual para todo N en ese único C. Por debajo, las cadenas largas quedan más abajo, y por encima, más arriba. Con otra potencia, cada par de curvas se cruza en un punto distinto.</translation>
    </message>
    <message>
        <source>Which power will make all five curves pass through one point?</source>
        <translation>¿Qué potencia hará pasar las cinco curvas por un punto?</translation>
    </message>
    <message>
        <source>Make the curves cross</source>
        <translation>Haga que las curvas se crucen</translation>
    </message>
    <message>
        <source>Drag “Power of N” until all curves cross in one point.</source>
        <translation>Arrastre «Potencia de N» hasta que todas las curvas se crucen en un punto.</translation>
    </message>
    <message>
        <source>Below the threshold S hardly grows with N, and above it S grows as fast as N. Right at it, S grows as a power in between. The slider multiplies S by a power of N.</source>
        <translation>Bajo el umbral S apenas crece con N, y por encima crece tan rápido como N. Justo en él, crece como una potencia intermedia. El deslizador multiplica S por una potencia de N.</translation>
    </message>
    <message>
        <source>To a smaller C</source>
        <translation>Hacia un C menor</translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation>En absoluto</translation>
    </message>
    <message>
        <source>To a larger C</source>
        <translation>Hacia un C mayor</translation>
    </message>
    <message>
        <source>It moves from C_c = 0.116 to 0.255. With fewer long bonds to bridge the gaps, the chain needs more bonds in all. Finding a threshold from the way that finite systems differ is called finite-size scaling.</source>
        <translation>Pasa de C_c = 0,116 a 0,255. Con menos enlaces largos que salven los huecos, la cadena necesita más enlaces en total. Hallar un umbral a partir de las diferencias entre sistemas finitos se llama escalado de tamaño finito.</translation>
    </message>
    <message>
        <source>Which way will the crossing move if long bonds become rarer?</source>
        <translation>¿Hacia dónde se moverá el cruce si los enlaces largos son más raros?</translation>
    </message>
    <message>
        <source>The crossing is the threshold</source>
        <translation>El cruce es el umbral</translation>
    </message>
    <message>
        <source>Raise σ to 0.5, and read off C at the crossing.</source>
        <translation>Suba σ a 0,5 y lea C en el cruce.</translation>
    </message>
    <message>
        <source>The plot shows S·N^{−σ} for σ = 0.25. Its curves cross at C_c, so a few finite chains tell us the threshold of an endless one.</source>
        <translation>La gráfica muestra S·N^{−σ} para σ = 0,25. Sus curvas se cruzan en C_c, así que unas pocas cadenas finitas nos dan el umbral de una infinita.</translation>
    </message>
    <message>
        <source>Five of the six sites now lie in a cluster of 5, and one lies alone, so S = (25 + 1)/6 ≈ 4.3. The plain average of the two sizes would be 3. Large clusters count for more in S, which is why it reveals a giant one.</source>
        <translation>Cinco de los seis sitios están ahora en un clúster de 5, y uno está solo, así que S = (25 + 1)/6 ≈ 4,3. La media simple de los dos tamaños sería 3. Los clústeres grandes pesan más en S, y por eso S delata a uno gigante.</translation>
    </message>
    <message>
        <source>What will S be once the two larger clusters are joined?</source>
        <translation>¿Cuánto valdrá S al unir los dos clústeres mayores?</translation>
    </message>
    <message>
        <source>Work out S on six sites</source>
        <translation>Calcule S con seis sitios</translation>
    </message>
    <message>
        <source>Click the arc between the third and the fourth site.</source>
        <translation>Pulse el arco entre el tercer sitio y el cuarto.</translation>
    </message>
    <message>
        <source>A cluster of s sites is picked s times as often as a lone site, so it counts s^2. The sign Σ adds that up over all clusters. Click any arc to turn its bond on or off.</source>
        <translation>Un clúster de s sitios sale s veces más que un sitio aislado, así que cuenta s^2. El signo Σ suma eso sobre todos los clústeres. Pulse un arco para poner o quitar su enlace.</translation>
    </message>
    <message>
        <source>Fall</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Rise to 1/2</source>
        <translation>Subir a 1/2</translation>
    </message>
    <message>
        <source>Rise above 1/2</source>
        <translation>Superar 1/2</translation>
    </message>
    <message>
        <source>It jumps from 0.33 to 0.68. The fourth powers favour the largest cluster so much that Q_G is near 1 whenever one cluster dominates, and near 0 among many similar ones. That holds for a chain of any length.</source>
        <translation>Salta de 0,33 a 0,68. Las cuartas potencias favorecen tanto al clúster mayor que Q_G está cerca de 1 cuando uno domina, y cerca de 0 entre muchos parecidos. Eso vale para cadenas de cualquier longitud.</translation>
    </message>
    <message>
        <source>What will Q_G do when two of the pairs are joined?</source>
        <translation>¿Qué hará Q_G al unir dos de los pares?</translation>
    </message>
    <message>
        <source>Does one cluster dominate?</source>
        <translation>¿Domina un clúster?</translation>
    </message>
    <message>
        <source>Click the arc between the second and the third site.</source>
        <translation>Pulse el arco entre el segundo sitio y el tercero.</translation>
    </message>
    <message>
        <source>The ratio Q_G, worked out under the chain, compares the clusters with each other. It is 1 divided by their number if all are equally large. Here there are three pairs.</source>
        <translation>El cociente Q_G, calculado bajo la cadena, compara los clústeres entre sí. Si todos son iguales, vale 1 dividido por su número. Aquí hay tres pares.</translation>
    </message>
    <message>
        <source>Yes, always</source>
        <translation>Sí, siempre</translation>
    </message>
    <message>
        <source>No, not always</source>
        <translation>No, no siempre</translation>
    </message>
    <message>
        <source>S finds C_c = 0.048, while the curves of Q_G cross far off or not at all. At small σ many large clusters compete at the threshold, so Q_G there keeps falling as N grows. That is why the program takes C_c from S.</source>
        <translation>S da C_c = 0,048, mientras que las curvas de Q_G se cruzan lejos o no se cruzan. Con σ pequeño compiten muchos clústeres grandes en el umbral, así que allí Q_G sigue bajando al crecer N. Por eso el programa toma C_c de S.</translation>
    </message>
    <message>
        <source>Both plots cross near 0.255 here. Will they agree at every σ?</source>
        <translation>Aquí ambos cruces están cerca de 0,255. ¿Coincidirán para todo σ?</translation>
    </message>
    <message>
        <source>A second opinion</source>
        <translation>Una segunda opinión</translation>
    </message>
    <message>
        <source>On the right is Q_G for long chains, averaged over many realizations. Its curves cross at the threshold too, and there is no power of N to choose.</source>
        <translation>A la derecha está Q_G para cadenas largas, promediado sobre muchas realizaciones. Sus curvas también se cruzan en el umbral, sin potencia de N que elegir.</translation>
    </message>
    <message>
        <source>Exactly on it</source>
        <translation>Justo encima</translation>
    </message>
    <message>
        <source>About a bar away</source>
        <translation>A una barra, más o menos</translation>
    </message>
    <message>
        <source>Ten bars away</source>
        <translation>A diez barras</translation>
    </message>
    <message>
        <source>The error is a typical miss, not a limit. In the long run about two bars in three reach the true value, 0.2548, and nearly all dots lie within three errors of it. Four times as many realizations halve the noise.</source>
        <translation>El error es un desvío típico, no un límite. A la larga, unas dos barras de cada tres alcanzan el valor verdadero, 0,2548, y casi todos los puntos quedan a menos de tres errores. Cuatro veces más realizaciones reducen el ruido a la mitad.</translation>
    </message>
    <message>
        <source>How far will the next dots lie from this one?</source>
        <translation>¿A qué distancia de este quedarán los próximos puntos?</translation>
    </message>
    <message>
        <source>Press “New sample” five times.</source>
        <translation>Pulse «Nueva muestra» cinco veces.</translation>
    </message>
    <message>
        <source>The dot is C_c from only 500 realizations, and its bar is the error. In writing, 0.254(2) is short for 0.254 ± 0.002. A new sample repeats the run with other random numbers.</source>
        <translation>El punto es C_c con solo 500 realizaciones, y su barra es el error. Por escrito, 0,254(2) abrevia 0,254 ± 0,002. Una nueva muestra repite el cálculo con otros números aleatorios.</translation>
    </message>
    <message>
        <source>They move into it</source>
        <translation>Entran en ella</translation>
    </message>
    <message>
        <source>They stay outside</source>
        <translation>Se quedan fuera</translation>
    </message>
    <message>
        <source>Their error bars shrink, but they stay where they are. Short chains really do cross at the wrong C, and only longer ones cure that. The program follows this drift to infinite N, and the error of C_c covers what is left of it.</source>
        <translation>Sus barras de error se acortan, pero los puntos no se mueven. Las cadenas cortas se cruzan de verdad en un C equivocado, y solo las más largas lo remedian. El programa sigue esta deriva hasta N infinito, y el error de C_c cubre lo que queda de ella.</translation>
    </message>
    <message>
        <source>Below C_c</source>
        <translation>Bajo C_c</translation>
    </message>
    <message>
        <source>At C_c</source>
        <translation>En C_c</translation>
    </message>
    <message>
        <source>Above C_c</source>
        <translation>Sobre C_c</translation>
    </message>
    <message>
        <source>At C_c the points run parallel to the dashed line: a power law, with clusters of every size. Below C_c they drop off early. Above it the giant cluster has swallowed the large ones, and stands apart on the right.</source>
        <translation>En C_c los puntos van paralelos a la línea discontinua: una ley de potencias, con clústeres de todos los tamaños. Bajo C_c caen pronto. Por encima, el clúster gigante ha absorbido a los grandes y queda aparte, a la derecha.</translation>
    </message>
    <message>
        <source>Where are clusters of a few hundred sites most common?</source>
        <translation>¿Dónde abundan más los clústeres de unos cientos de sitios?</translation>
    </message>
    <message>
        <source>The left plot shows n_s, the number of clusters of size s per site. Both axes are logarithmic, so a power of s is a straight line.</source>
        <translation>La gráfica izquierda muestra n_s, el número de clústeres de tamaño s por sitio. Ambos ejes son logarítmicos, así que una potencia de s es una recta.</translation>
    </message>
    <message>
        <source>Fall as before</source>
        <translation>Caer como antes</translation>
    </message>
    <message>
        <source>Fall more slowly</source>
        <translation>Caer más despacio</translation>
    </message>
    <message>
        <source>Level off</source>
        <translation>Estabilizarse</translation>
    </message>
    <message>
        <source>Two distant sites are then connected whenever both lie in the giant cluster, however far apart they are. Below the threshold they mostly need one long bond, so G(r) falls steeply. At the threshold it falls as a gentler power of r.</source>
        <translation>Dos sitios lejanos están entonces conectados siempre que ambos estén en el clúster gigante, por lejos que queden. Bajo el umbral suelen necesitar un enlace largo, y G(r) cae deprisa. En el umbral cae como una potencia más suave de r.</translation>
    </message>
    <message>
        <source>What will G(r) do at large r once C is above the threshold?</source>
        <translation>¿Qué hará G(r) con r grande cuando C supere el umbral?</translation>
    </message>
    <message>
        <source>How far a cluster reaches</source>
        <translation>Hasta dónde llega un clúster</translation>
    </message>
    <message>
        <source>G(r) is the chance that two sites r apart lie in one cluster. Both axes are logarithmic. C is below the threshold now.</source>
        <translation>G(r) es la probabilidad de que dos sitios a distancia r estén en un mismo clúster. Ambos ejes son logarítmicos. Ahora C está bajo el umbral.</translation>
    </message>
    <message>
        <source>Any value will do</source>
        <translation>Sirve cualquier valor</translation>
    </message>
    <message>
        <source>Only one will do</source>
        <translation>Solo sirve uno</translation>
    </message>
    <message>
        <source>A wrong 1/ν stretches each size by the wrong amount, and the curves fan out. The fit looks for the smallest gap between them and returns to about 0.35. So the collapse is a measurement of ν.</source>
        <translation>Un 1/ν equivocado estira mal cada tamaño, y las curvas se abren en abanico. El ajuste busca la menor separación entre ellas y vuelve a cerca de 0,35. Así, el colapso es una medida de ν.</translation>
    </message>
    <message>
        <source>At any C</source>
        <translation>Con cualquier C</translation>
    </message>
    <message>
        <source>Only above C_c</source>
        <translation>Solo sobre C_c</translation>
    </message>
    <message>
        <source>Nowhere</source>
        <translation>En ningún caso</translation>
    </message>
    <message>
        <source>Where can a cluster grow without end?</source>
        <translation>¿Dónde puede crecer un clúster sin fin?</translation>
    </message>
    <message>
        <source>Single clusters grow on an endless chain, so there is no N. P is the share of them that reach n sites. At the threshold P falls as n^{−θ} with a known θ, so P·n^θ stays level in the left plot.</source>
        <translation>Crecen clústeres sueltos en una cadena infinita, así que no hay N. P es la fracción que llega a n sitios. En el umbral P cae como n^{−θ} con θ conocido, y P·n^θ queda horizontal a la izquierda.</translation>
    </message>
    <message>
        <source>Yes, at the same C</source>
        <translation>Sí, en el mismo C</translation>
    </message>
    <message>
        <source>Yes, at another C</source>
        <translation>Sí, en otro C</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>S already grows with N, and +σ only pulls the curves further apart. So that sign is a misprint. The next lessons repeat the main figures of the paper, and end with a question that it leaves open.</source>
        <translation>S ya crece con N, y +σ solo separa más las curvas. Ese signo es, pues, una errata. Las próximas lecciones repiten las figuras principales del artículo y terminan con una pregunta que este deja abierta.</translation>
    </message>
    <message>
        <source>Will the curves of S·N^{+σ} cross too?</source>
        <translation>¿Se cruzarán también las curvas de S·N^{+σ}?</translation>
    </message>
    <message>
        <source>Reading the paper (Fig. 2)</source>
        <translation>Leer el artículo (fig. 2)</translation>
    </message>
    <message>
        <source>This program follows a paper by Gori, Michelangeli, Defenu and Trombettoni. You can now check it yourself. In one place it plots S·N^{−σ}, and in another it prints S·N^{+σ}.</source>
        <translation>Este programa sigue un artículo de Gori, Michelangeli, Defenu y Trombettoni. Ahora puede comprobarlo usted. En un lugar representa S·N^{−σ}, y en otro escribe S·N^{+σ}.</translation>
    </message>
    <message>
        <source>At every σ</source>
        <translation>Con cualquier σ</translation>
    </message>
    <message>
        <source>Only at small σ</source>
        <translation>Solo con σ pequeño</translation>
    </message>
    <message>
        <source>Only at large σ</source>
        <translation>Solo con σ grande</translation>
    </message>
    <message>
        <source>At small σ bonds reach far and nearly always find a new site, so C_c lies almost on the bound. At σ = 0.9 many bonds just close a loop within their cluster, and C_c is more than twice the bound.</source>
        <translation>Con σ pequeño los enlaces llegan lejos y casi siempre hallan un sitio nuevo, así que C_c queda casi sobre la cota. Con σ = 0,9 muchos enlaces solo cierran un bucle en su clúster, y C_c es más del doble de la cota.</translation>
    </message>
    <message>
        <source>Compare the discs with the bound, and then switch on “Published values”.</source>
        <translation>Compare los discos con la cota, y luego active «Valores publicados».</translation>
    </message>
    <message>
        <source>η leaves the line</source>
        <translation>η se aparta de la recta</translation>
    </message>
    <message>
        <source>η stays on the line</source>
        <translation>η sigue en la recta</translation>
    </message>
    <message>
        <source>Few points miss, or none, as chance would have it. On the left they follow the line 2 − σ all the way. The longest bonds alone set η, and loops do not change it. That is why S·N^{−σ} crosses at every σ between 0 and 1.</source>
        <translation>Se desvían pocos puntos o ninguno, como cabe esperar del azar. A la izquierda siguen la recta 2 − σ de principio a fin. Solo los enlaces más largos fijan η, y los bucles no lo cambian. Por eso S·N^{−σ} se cruza para todo σ entre 0 y 1.</translation>
    </message>
    <message>
        <source>Count the points on the right that miss zero by over two bars. Then switch on “Published values”.</source>
        <translation>Cuente a la derecha los puntos a más de dos barras de cero. Luego active «Valores publicados».</translation>
    </message>
    <message>
        <source>It keeps rising</source>
        <translation>Sigue subiendo</translation>
    </message>
    <message>
        <source>It stays level</source>
        <translation>Se mantiene</translation>
    </message>
    <message>
        <source>It turns down</source>
        <translation>Vuelve a bajar</translation>
    </message>
    <message>
        <source>The discs follow the mean-field line until shortly before its end at σ = 1/3. Then loops matter: 1/ν levels off near 0.35, and has fallen again by σ = 0.9. No exact formula for this curve is known. The diamonds measure it from Q_G.</source>
        <translation>Los discos siguen la recta de campo medio hasta poco antes de su final en σ = 1/3. Luego cuentan los bucles: 1/ν se estanca cerca de 0,35 y ya ha bajado en σ = 0,9. No se conoce una fórmula exacta de esta curva. Los rombos la miden con Q_G.</translation>
    </message>
    <message>
        <source>All the way</source>
        <translation>Hasta el final</translation>
    </message>
    <message>
        <source>Only at first</source>
        <translation>Solo al principio</translation>
    </message>
    <message>
        <source>Chain and plane agree within their errors up to about σ/d = 0.7. Then the chain&apos;s exponent falls towards 0, since a chain needs long bonds to percolate. A plane does not: it stays close to 3/8, the value of the square lattice.</source>
        <translation>Cadena y plano coinciden dentro de sus errores hasta cerca de σ/d = 0,7. Luego el exponente de la cadena cae hacia 0, pues una cadena necesita enlaces largos para percolar. Un plano no: se queda cerca de 3/8, el valor de la red cuadrada.</translation>
    </message>
    <message>
        <source>Will the plane&apos;s exponent follow the chain&apos;s at every σ/d?</source>
        <translation>¿Seguirá el exponente del plano al de la cadena para todo σ/d?</translation>
    </message>
    <message>
        <source>An open question: two dimensions</source>
        <translation>Una pregunta abierta: dos dimensiones</translation>
    </message>
    <message>
        <source>Yes, any σ above 0</source>
        <translation>Sí, todo σ mayor que 0</translation>
    </message>
    <message>
        <source>No, it takes more</source>
        <translation>No, hace falta más</translation>
    </message>
    <message>
        <source>The curves on the left now cross, near C = 0.093. For any σ above 0 the sum of 1/r^{1+σ} over all distances is finite. A site then has few bonds at small C, however long the chain, and its cluster stays small.</source>
        <translation>Las curvas de la izquierda se cruzan ahora, cerca de C = 0,093. Para todo σ mayor que 0, la suma de 1/r^{1+σ} sobre todas las distancias es finita. Con C pequeño un sitio tiene entonces pocos enlaces, por larga que sea la cadena, y su clúster sigue pequeño.</translation>
    </message>
    <message>
        <source>Just below 1</source>
        <translation>Justo bajo 1</translation>
    </message>
    <message>
        <source>Far below 1</source>
        <translation>Muy por debajo de 1</translation>
    </message>
    <message>
        <source>The curves cross near C = 0.66, and swap their order there. For σ below 1 the number of bonds across any point grows as a power of N, so gaps get bridged. A threshold between 0 and 1 exists only for 0 &lt; σ &lt; 1.</source>
        <translation>Las curvas se cruzan cerca de C = 0,66, y allí invierten su orden. Para σ menor que 1, los enlaces sobre cualquier punto crecen como una potencia de N, así que los huecos se salvan. Solo hay un umbral entre 0 y 1 para 0 &lt; σ &lt; 1.</translation>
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
        <translation>Ambos</translation>
    </message>
    <message>
        <source>C_c doubles, from 0.176 to 0.366, while 1/ν stays near 0.35. Seen from afar, a run of bonded neighbours is just one larger site. Exponents describe the view from afar, so they ignore such details. This is called universality.</source>
        <translation>C_c se duplica, de 0,176 a 0,366, mientras 1/ν sigue cerca de 0,35. Visto de lejos, un tramo de vecinos enlazados es solo un sitio más grande. Los exponentes describen la vista de lejos, e ignoran esos detalles. Esto se llama universalidad.</translation>
    </message>
    <message>
        <source>Here neighbours bond with a chance of their own, p_1, and C sets only the longer bonds. Note C_c and 1/ν in the result box.</source>
        <translation>Aquí los vecinos se enlazan con su propia probabilidad, p_1, y C fija solo los enlaces más largos. Anote C_c y 1/ν del cuadro de resultados.</translation>
    </message>
    <message>
        <source>Gradually</source>
        <translation>Poco a poco</translation>
    </message>
    <message>
        <source>Only by a jump</source>
        <translation>Solo de un salto</translation>
    </message>
    <message>
        <source>It jumps at C_c ≈ 1.27, from 0 to nearly nine tenths of all sites. Finite chains round the jump off, and their curves steepen only with the logarithm of N. That is why C_c has a much larger error here than at smaller σ.</source>
        <translation>Salta en C_c ≈ 1,27, de 0 a casi nueve décimas de los sitios. Las cadenas finitas suavizan el salto, y sus curvas solo se empinan con el logaritmo de N. Por eso C_c tiene aquí un error mucho mayor que con σ menor.</translation>
    </message>
    <message>
        <source>Align most of them</source>
        <translation>Alinear la mayoría</translation>
    </message>
    <message>
        <source>Mix them up</source>
        <translation>Mezclarlos</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>One</source>
        <translation>Uno</translation>
    </message>
    <message>
        <source>One for each pair</source>
        <translation>Uno por par</translation>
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
        <translation>Cada punto es el C en que se cruzan las curvas de dos tamaños sucesivos. Aquí las cadenas son cortas, desde N = 16. La banda es C_c con su error.</translation>
    </message>
    <message>
        <source>The power at the threshold (Fig. 5)</source>
        <translation>La potencia en el umbral (fig. 5)</translation>
    </message>
    <message>
        <source>Wait for the rings. Then switch on “Published values”, which are those of the chain.</source>
        <translation>Espere a los anillos. Luego active «Valores publicados», que son los de la cadena.</translation>
    </message>
    <message>
        <source>In a plane of L × L sites, a pair bonds with probability C/r^{2+σ}. The paper expects that in d dimensions 1/(dν) depends on σ/d alone, and leaves the test open. The rings are being measured in the plane.</source>
        <translation>En un plano de L × L sitios, un par se enlaza con probabilidad C/r^{2+σ}. El artículo espera que en d dimensiones 1/(dν) dependa solo de σ/d, pero no lo comprueba. Los anillos se están midiendo en el plano.</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>%1 is not a whole number from %2 to %3.</source>
        <translation>%1 no es un número entero de %2 a %3.</translation>
    </message>
    <message>
        <source>The study has no size %1. Its sizes are %2.</source>
        <translation>El estudio no tiene el tamaño %1. Sus tamaños son %2.</translation>
    </message>
    <message>
        <source>The power must be from −%1 to %1.</source>
        <translation>La potencia debe estar entre −%1 y %1.</translation>
    </message>
    <message>
        <source>Each σ of a scan has its own power. Leave this option out.</source>
        <translation>Cada σ de un escaneo tiene su propia potencia. Omita esta opción.</translation>
    </message>
    <message>
        <source>Print the estimates of a saved study or scan as JSON.</source>
        <translation>Imprimir en JSON las estimaciones de un estudio o escaneo guardado.</translation>
    </message>
    <message>
        <source>Prints the threshold, the exponents and the crossings of a saved study as JSON.
For a scan they are listed under “rows”, one entry for each σ.</source>
        <translation>Imprime en JSON el umbral, los exponentes y los cruces de un estudio guardado.
En un escaneo aparecen bajo «rows», una entrada por cada σ.</translation>
    </message>
    <message>
        <source>Another program has written %1, so this work is kept in %2.</source>
        <translation>Otro programa ha escrito %1, así que este trabajo se guarda en %2.</translation>
    </message>
    <message>
        <source>Cannot write to standard output: %1.</source>
        <translation>No se puede escribir en la salida estándar: %1.</translation>
    </message>
    <message>
        <source>Find the threshold and the exponents, and print them as JSON.</source>
        <translation>Hallar el umbral y los exponentes, e imprimirlos en JSON.</translation>
    </message>
    <message>
        <source>Usage: lrperc-cli %1 %2</source>
        <translation>Uso: lrperc-cli %1 %2</translation>
    </message>
    <message>
        <source>%1 is not a command. Begin with one of: %2.</source>
        <translation>%1 no es una orden. Empiece con una de estas: %2.</translation>
    </message>
    <message>
        <source>A file is missing. Usage: lrperc-cli %1 %2</source>
        <translation>Falta un archivo. Uso: lrperc-cli %1 %2</translation>
    </message>
    <message>
        <source>%1 is not expected here. If it belongs to a list, put the whole list in quotation marks. Usage: lrperc-cli %2 %3</source>
        <translation>No se esperaba %1 aquí. Si pertenece a una lista, ponga toda la lista entre comillas. Uso: lrperc-cli %2 %3</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Mostrar esta ayuda.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Mostrar la versión.</translation>
    </message>
    <message>
        <source>Give this option once, with two dashes.</source>
        <translation>Indique esta opción una vez, con dos guiones.</translation>
    </message>
    <message>
        <source>This option does not apply to “%1”. “lrperc-cli %1 --help” lists those that do.</source>
        <translation>Esta opción no se aplica a «%1». «lrperc-cli %1 --help» muestra las que sí.</translation>
    </message>
    <message>
        <source>A command is missing.</source>
        <translation>Falta una orden.</translation>
    </message>
    <message>
        <source>%1 is not known. Choose one of: %2.</source>
        <translation>No se conoce %1. Elija entre: %2.</translation>
    </message>
    <message>
        <source>Print the curves or results of a saved study or scan.</source>
        <translation>Imprimir las curvas o los resultados de un estudio o escaneo guardado.</translation>
    </message>
    <message>
        <source>Prints the curves of a saved study as CSV, or the row for each σ of a scan.</source>
        <translation>Imprime en CSV las curvas de un estudio guardado, o la fila de cada σ de un escaneo.</translation>
    </message>
    <message>
        <source>curves or results (default: curves; for a scan, results).</source>
        <translation>curves o results (por defecto: curves; en un escaneo, results).</translation>
    </message>
    <message>
        <source>%1 exists already. Continue it with “lrperc-cli resume”, choose another name, or add --force to replace it.</source>
        <translation>%1 ya existe. Continúelo con «lrperc-cli resume», elija otro nombre o añada --force para reemplazarlo.</translation>
    </message>
    <message>
        <source>The results so far are printed. Any earlier save of the file is intact.</source>
        <translation>Se imprimen los resultados obtenidos hasta ahora. Lo guardado antes en el archivo está intacto.</translation>
    </message>
    <message>
        <source>The work so far is in %1; “lrperc-cli resume” continues it.</source>
        <translation>El trabajo hecho está en %1; «lrperc-cli resume» lo continúa.</translation>
    </message>
    <message>
        <source>The results so far are printed.</source>
        <translation>Se imprimen los resultados obtenidos hasta ahora.</translation>
    </message>
    <message>
        <source>Interrupted.</source>
        <translation>Interrumpido.</translation>
    </message>
    <message>
        <source>Interrupted while looking for the transition, before any result.</source>
        <translation>Interrumpido mientras se buscaba la transición, antes de obtener resultados.</translation>
    </message>
    <message>
        <source>The language of messages: %1 (default: en).</source>
        <translation>El idioma de los mensajes: %1 (por defecto: en).</translation>
    </message>
    <message>
        <source>This lrperc-cli was built without MPI, so every process would repeat the same work. Start one process, or build it again with Open MPI installed.</source>
        <translation>Este lrperc-cli se compiló sin MPI, así que cada proceso repetiría el mismo trabajo. Inicie un solo proceso, o compílelo de nuevo con Open MPI instalado.</translation>
    </message>
    <message>
        <source>Name the file for the pooled study.</source>
        <translation>Indique el archivo para el estudio combinado.</translation>
    </message>
    <message>
        <source>Cannot merge %1 with what comes before it. %2</source>
        <translation>No se puede combinar %1 con lo anterior. %2</translation>
    </message>
    <message>
        <source>%1 realizations, %2 a second</source>
        <translation>%1 realizaciones, %2 por segundo</translation>
    </message>
    <message>
        <source>Measuring from %1 to %2, sizes up to %3</source>
        <translation>Midiendo de %1 a %2, tamaños hasta %3</translation>
    </message>
    <message>
        <source>Searching from %1 to %2, sizes up to %3</source>
        <translation>Buscando de %1 a %2, tamaños hasta %3</translation>
    </message>
    <message>
        <source>σ = %1, %2 of %3</source>
        <translation>σ = %1, %2 de %3</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>quedan %1</translation>
    </message>
    <message>
        <source>The file holds %1 realizations already. Give the new total, which is at least that many.</source>
        <translation>El archivo ya contiene %1 realizaciones. Indique el nuevo total, que ha de ser al menos ese.</translation>
    </message>
    <message>
        <source>The study has its %1 realizations. --realizations or --seconds adds more.</source>
        <translation>El estudio ya tiene sus %1 realizaciones. --realizations o --seconds añade más.</translation>
    </message>
    <message>
        <source>Continue a saved study or scan in place.</source>
        <translation>Continuar un estudio o escaneo guardado en el mismo archivo.</translation>
    </message>
    <message>
        <source>Simulate and print the curves as CSV.</source>
        <translation>Simular e imprimir las curvas en CSV.</translation>
    </message>
    <message>
        <source>Simulates every size at every grid point and prints the curves as CSV.
It stops at the first of --realizations and --seconds; with neither, at
10000 realizations or 10 seconds. The same seed and number of realizations
give the same output on any number of threads.</source>
        <translation>Simula cada tamaño en cada punto de la malla e imprime las curvas en CSV.
Se detiene al alcanzar --realizations o --seconds; sin ninguna de las dos, a las
10000 realizaciones o los 10 segundos. La misma semilla y el mismo número de
realizaciones dan la misma salida con cualquier número de hilos.</translation>
    </message>
    <message>
        <source>The model “%1” has no σ to scan. Use “lrperc-cli critical”.</source>
        <translation>El modelo «%1» no tiene σ que escanear. Use «lrperc-cli critical».</translation>
    </message>
    <message>
        <source>A scan takes from 1 to %1 values of σ.</source>
        <translation>Un escaneo admite de 1 a %1 valores de σ.</translation>
    </message>
    <message>
        <source>Find the threshold for each σ of a list, and print CSV rows.</source>
        <translation>Hallar el umbral para cada σ de una lista e imprimir filas CSV.</translation>
    </message>
    <message>
        <source>Values of σ, such as 0.1,1/3,0.5 or 0.1:0.9:9 (default for the chain: the 20 of the published table).</source>
        <translation>Valores de σ, como 0.1,1/3,0.5 o 0.1:0.9:9 (por defecto para la cadena: los 20 de la tabla publicada).</translation>
    </message>
    <message>
        <source>A batch is too large for an MPI message. Use more processes or fewer grid points.</source>
        <translation>Un lote es demasiado grande para un mensaje MPI. Use más procesos o menos puntos de malla.</translation>
    </message>
    <message>
        <source>MPI rank %1 failed. %2</source>
        <translation>Falló el rango MPI %1. %2</translation>
    </message>
    <message>
        <source>The processes cannot reach each other, so each would repeat the same work. Start them with the mpirun of the MPI library that lrperc-cli was built with.</source>
        <translation>Los procesos no pueden comunicarse, así que cada uno repetiría el mismo trabajo. Inícielos con el mpirun de la biblioteca MPI con la que se compiló lrperc-cli.</translation>
    </message>
    <message>
        <source>The MPI ranks run different versions of lrperc-cli.</source>
        <translation>Los rangos MPI ejecutan versiones distintas de lrperc-cli.</translation>
    </message>
    <message>
        <source>The system: %1 (default: chain).</source>
        <translation>El sistema: %1 (por defecto: chain).</translation>
    </message>
    <message>
        <source>open or periodic (default: open).</source>
        <translation>open o periodic (por defecto: open).</translation>
    </message>
    <message>
        <source>Values of C, p or K: MIN:MAX:POINTS or one value (default: around the transition).</source>
        <translation>Valores de C, p o K: MIN:MAX:POINTS o un solo valor (por defecto: en torno a la transición).</translation>
    </message>
    <message>
        <source>The seed of all random numbers (default: random, and reported).</source>
        <translation>La semilla de todos los números aleatorios (por defecto: al azar, y se indica).</translation>
    </message>
    <message>
        <source>Worker threads (default: one for each core).</source>
        <translation>Hilos de trabajo (por defecto: uno por núcleo).</translation>
    </message>
    <message>
        <source>Stop at exactly this many realizations or measured sweeps of each size.</source>
        <translation>Parar en exactamente este número de realizaciones o barridos medidos por tamaño.</translation>
    </message>
    <message>
        <source>Stop after this many seconds, or a time such as 30min or 8h.</source>
        <translation>Parar tras estos segundos, o tras un tiempo como 30min u 8h.</translation>
    </message>
    <message>
        <source>Keep the work in this .lrperc file.</source>
        <translation>Guardar el trabajo en este archivo .lrperc.</translation>
    </message>
    <message>
        <source>Let --output replace an existing file.</source>
        <translation>Permitir que --output reemplace un archivo existente.</translation>
    </message>
    <message>
        <source>Give a file name, such as study.lrperc.</source>
        <translation>Indique un nombre de archivo, como study.lrperc.</translation>
    </message>
    <message>
        <source>This option writes a study, such as study.lrperc. lrperc-cli prints CSV to standard output: write “&gt; curves.csv”.</source>
        <translation>Esta opción escribe un estudio, como study.lrperc. lrperc-cli imprime el CSV en la salida estándar: escriba «&gt; curves.csv».</translation>
    </message>
    <message>
        <source>There is no option %1 here. --help lists the options.</source>
        <translation>Aquí no existe la opción %1. --help muestra las opciones.</translation>
    </message>
    <message>
        <source>A value is missing before %1.</source>
        <translation>Falta un valor antes de %1.</translation>
    </message>
    <message>
        <source>This option is given more than once, with different values.</source>
        <translation>Esta opción aparece más de una vez, con valores distintos.</translation>
    </message>
    <message>
        <source>Memory ran out. Use smaller sizes or fewer threads.</source>
        <translation>Se agotó la memoria. Use tamaños menores o menos hilos.</translation>
    </message>
    <message>
        <source>%1 is not one of the languages %2.</source>
        <translation>%1 no es uno de los idiomas %2.</translation>
    </message>
    <message>
        <source>Explorer for one-dimensional long-range percolation.</source>
        <translation>Explorador de la percolación unidimensional de largo alcance.</translation>
    </message>
    <message>
        <source>One of %1; the default is the system&apos;s.</source>
        <translation>Uno de %1; por defecto, el del sistema.</translation>
    </message>
    <message>
        <source>Start in presentation mode.</source>
        <translation>Iniciar en modo de presentación.</translation>
    </message>
    <message>
        <source>Save the live window as a PNG file and exit.</source>
        <translation>Guardar la ventana en marcha como archivo PNG y salir.</translation>
    </message>
    <message>
        <source>How long to run before the screenshot (default 2).</source>
        <translation>Cuánto ejecutar antes de la captura (por defecto: 2).</translation>
    </message>
    <message>
        <source>%1 exists already. Add --force to overwrite it.</source>
        <translation>%1 ya existe. Añada --force para sobrescribirlo.</translation>
    </message>
    <message>
        <source>It needs --screenshot.</source>
        <translation>Necesita --screenshot.</translation>
    </message>
    <message>
        <source>The wait must be between 0 and %1 seconds.</source>
        <translation>La espera debe estar entre 0 y %1 segundos.</translation>
    </message>
    <message>
        <source>It cannot be given together with a file.</source>
        <translation>No se puede indicar junto con un archivo.</translation>
    </message>
    <message>
        <source>It cannot be given together with a lesson.</source>
        <translation>No se puede indicar junto con una lección.</translation>
    </message>
    <message>
        <source>%1 is not one of the lessons %2.</source>
        <translation>%1 no es una de las lecciones %2.</translation>
    </message>
    <message>
        <source>There is no display. Use lrperc-cli, or --screenshot for a picture of the window.</source>
        <translation>No hay pantalla. Use lrperc-cli, o --screenshot para obtener una imagen de la ventana.</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>Like the &amp;desktop</source>
        <translation>Como el &amp;escritorio</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>D&amp;ark</source>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>Like the &amp;system</source>
        <translation>Como el &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>A collapse needs two sizes with error bars and at least four grid points.</source>
        <translation>Un colapso necesita dos tamaños con barras de error y al menos cuatro puntos de malla.</translation>
    </message>
    <message>
        <source>The fit found no collapse inside the window. Centre the window on the crossing, or start the sliders closer to a collapse.</source>
        <translation>El ajuste no halló ningún colapso en el intervalo. Centre el intervalo en el cruce, o acerque los deslizadores a un colapso.</translation>
    </message>
    <message>
        <source>A crossing needs at least two sizes. Add another size.</source>
        <translation>Un cruce necesita al menos dos tamaños. Añada otro tamaño.</translation>
    </message>
    <message>
        <source>A crossing needs a range of %1, not one value. Give a window.</source>
        <translation>Un cruce necesita un rango de %1, no un solo valor. Indique un intervalo.</translation>
    </message>
    <message>
        <source>There is too little data for error bars. Run for longer.</source>
        <translation>Hay muy pocos datos para las barras de error. Simule más tiempo.</translation>
    </message>
    <message>
        <source>With this power of %1 the curves do not cross in the window. Try the power %2.</source>
        <translation>Con esta potencia de %1 las curvas no se cruzan en el intervalo. Pruebe la potencia %2.</translation>
    </message>
    <message>
        <source>The curves do not differ significantly on both sides of a crossing. Run for longer, widen the window, or use sizes further apart.</source>
        <translation>Las curvas no difieren significativamente a ambos lados de un cruce. Simule más tiempo, amplíe el intervalo o use tamaños más separados.</translation>
    </message>
    <message>
        <source>δη needs at least three sizes with clearly different slopes. Add a size, or run for longer.</source>
        <translation>δη necesita al menos tres tamaños con pendientes claramente distintas. Añada un tamaño o simule más tiempo.</translation>
    </message>
    <message>
        <source>1/ν needs the slopes of two curves at the threshold, and the grid or the noise hides them. Use more points around the crossing, or run for longer.</source>
        <translation>1/ν necesita las pendientes de dos curvas en el umbral, y la malla o el ruido las ocultan. Use más puntos en torno al cruce o simule más tiempo.</translation>
    </message>
    <message>
        <source>The polynomial scaling fit did not converge. Use more points around the crossing.</source>
        <translation>El ajuste polinómico de escala no convergió. Use más puntos en torno al cruce.</translation>
    </message>
    <message>
        <source>The crossings tend to %1 = %2; the error covers the noise and the drift with size.</source>
        <translation>Los cruces tienden a %1 = %2; el error cubre el ruido y la deriva con el tamaño.</translation>
    </message>
    <message>
        <source>Two sizes cannot show the drift, so the error assumes a typical one. Add a size.</source>
        <translation>Dos tamaños no muestran la deriva, así que el error supone una típica. Añada un tamaño.</translation>
    </message>
    <message>
        <source>Crossings mark the threshold only under the power %1, and exponents are estimated only there.</source>
        <translation>Los cruces marcan el umbral solo con la potencia %1, y solo con ella se estiman los exponentes.</translation>
    </message>
    <message>
        <source>Give between 1 and %1 sizes, not %2.</source>
        <translation>Indique entre 1 y %1 tamaños, no %2.</translation>
    </message>
    <message>
        <source>Each size must be between %1 and %2, not %3.</source>
        <translation>Cada tamaño debe estar entre %1 y %2, no ser %3.</translation>
    </message>
    <message>
        <source>Sizes must rise, with none given twice.</source>
        <translation>Los tamaños deben ser crecientes, sin repeticiones.</translation>
    </message>
    <message>
        <source>%1 must be between 0 and %2, not %3.</source>
        <translation>%1 debe estar entre 0 y %2, no ser %3.</translation>
    </message>
    <message>
        <source>The grid must have between 1 and %1 points, not %2.</source>
        <translation>La malla debe tener entre 1 y %1 puntos, no %2.</translation>
    </message>
    <message>
        <source>A range needs between 2 and %1 points.</source>
        <translation>Un rango necesita entre 2 y %1 puntos.</translation>
    </message>
    <message>
        <source>The lower end of the range, %1, must be below its upper end, %2.</source>
        <translation>El extremo inferior del rango, %1, debe ser menor que el superior, %2.</translation>
    </message>
    <message>
        <source>The number of threads must be between 1 and %1, not %2.</source>
        <translation>El número de hilos debe estar entre 1 y %1, no ser %2.</translation>
    </message>
    <message>
        <source>The number of realizations must be between 1 and %1, not %2.</source>
        <translation>El número de realizaciones debe estar entre 1 y %1, no ser %2.</translation>
    </message>
    <message>
        <source>The time must be above 0 and at most %1 seconds, not %2.</source>
        <translation>El tiempo debe ser mayor que 0 y como máximo de %1 segundos, no %2.</translation>
    </message>
    <message>
        <source>With the thread count at %1 this study needs about %2 GiB of memory, and %3 GiB are available. Use smaller sizes or fewer threads.</source>
        <translation>Con el número de hilos en %1, este estudio necesita unos %2 GiB de memoria, y hay %3 GiB disponibles. Use tamaños menores o menos hilos.</translation>
    </message>
    <message>
        <source>%1 is not of the form MIN:MAX:POINTS, such as 0.2:0.3:65.</source>
        <translation>%1 no tiene la forma MIN:MAX:POINTS, como 0.2:0.3:65.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: a comma may be a decimal mark or a separator. Use decimal points, or semicolons between the values.</source>
        <translation>%1 es ambiguo: una coma puede ser signo decimal o separador. Use puntos decimales, o punto y coma entre los valores.</translation>
    </message>
    <message>
        <source>The range %1 needs at least two points.</source>
        <translation>El rango %1 necesita al menos dos puntos.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it may be one size or several. Write a size without separators, such as 1000 or 2.5k, and put semicolons between sizes.</source>
        <translation>%1 es ambiguo: puede ser un tamaño o varios. Escriba cada tamaño sin separadores, como 1000 o 2.5k, y ponga punto y coma entre ellos.</translation>
    </message>
    <message>
        <source>Give at least one size, from %1 to %2.</source>
        <translation>Indique al menos un tamaño, de %1 a %2.</translation>
    </message>
    <message>
        <source>Give at least one σ, from 0 to %1.</source>
        <translation>Indique al menos un σ, de 0 a %1.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it may have decimals or a thousands separator. For the larger number write %2.</source>
        <translation>%1 es ambiguo: puede tener decimales o un separador de miles. Para el número mayor escriba %2.</translation>
    </message>
    <message>
        <source>%1 is not a number such as 0.5, 1/3 or 5e-1.</source>
        <translation>%1 no es un número como 0.5, 1/3 o 5e-1.</translation>
    </message>
    <message>
        <source>%1 divides by zero.</source>
        <translation>%1 divide por cero.</translation>
    </message>
    <message>
        <source>%1 is too large or too close to zero.</source>
        <translation>%1 es demasiado grande o demasiado próximo a cero.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it may be minutes or millions. For minutes write “min”.</source>
        <translation>%1 es ambiguo: pueden ser minutos o millones. Para minutos escriba «min».</translation>
    </message>
    <message>
        <source>%1 is not a model. Choose one of: %2.</source>
        <translation>%1 no es un modelo. Elija entre: %2.</translation>
    </message>
    <message>
        <source>%1 is not a boundary. Choose one of: %2.</source>
        <translation>%1 no es una condición de contorno. Elija entre: %2.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>No se puede escribir %1: %2.</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es una carpeta</translation>
    </message>
    <message>
        <source>it is not a regular file</source>
        <translation>no es un archivo normal</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>su carpeta no existe</translation>
    </message>
    <message>
        <source>its name is too long</source>
        <translation>su nombre es demasiado largo</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>No se puede leer %1: %2.</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>el archivo no existe</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MiB</source>
        <translation>supera el límite de %1 MiB</translation>
    </message>
    <message>
        <source>The file is damaged: its brackets are nested too deeply.</source>
        <translation>El archivo está dañado: sus corchetes están demasiado anidados.</translation>
    </message>
    <message>
        <source>The file is damaged: line %1 has a value that is not a finite number.</source>
        <translation>El archivo está dañado: la línea %1 tiene un valor que no es un número finito.</translation>
    </message>
    <message>
        <source>The file is cut short: it ends in the middle of its data.</source>
        <translation>El archivo está truncado: termina en mitad de sus datos.</translation>
    </message>
    <message>
        <source>The file is damaged: line %1 is not valid JSON (%2).</source>
        <translation>El archivo está dañado: la línea %1 no es JSON válido (%2).</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>The file has another format: it is not an lrperc study.</source>
        <translation>El archivo tiene otro formato: no es un estudio de lrperc.</translation>
    </message>
    <message>
        <source>%1 must be an object.</source>
        <translation>%1 debe ser un objeto.</translation>
    </message>
    <message>
        <source>%1 must be text.</source>
        <translation>%1 debe ser texto.</translation>
    </message>
    <message>
        <source>%1 must be true or false.</source>
        <translation>%1 debe ser true o false.</translation>
    </message>
    <message>
        <source>%1 must be a finite number from %2 to %3.</source>
        <translation>%1 debe ser un número finito de %2 a %3.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3.</source>
        <translation>%1 debe ser un número entero de %2 a %3.</translation>
    </message>
    <message>
        <source>%1 must be the digits of a 64-bit number, in quotation marks.</source>
        <translation>%1 debe contener las cifras de un número de 64 bits, entre comillas.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Falta %1.</translation>
    </message>
    <message>
        <source>The file is damaged: %1</source>
        <translation>El archivo está dañado: %1</translation>
    </message>
    <message>
        <source>%1 must be a list of length %2.</source>
        <translation>%1 debe ser una lista de longitud %2.</translation>
    </message>
    <message>
        <source>%1 must be a list of %2 to %3 entries.</source>
        <translation>%1 debe ser una lista de %2 a %3 elementos.</translation>
    </message>
    <message>
        <source>The parameters differ: %1 is %2 in one study and %3 in the other. Run every part with the same %1.</source>
        <translation>Los parámetros difieren: %1 es %2 en un estudio y %3 en el otro. Ejecute cada parte con el mismo valor de %1.</translation>
    </message>
    <message>
        <source>Both studies hold the realizations of seed %1, which would be counted twice. Give every part a seed of its own, and merge it once.</source>
        <translation>Ambos estudios contienen las realizaciones de la semilla %1, que se contarían dos veces. Dé a cada parte su propia semilla y combínela una sola vez.</translation>
    </message>
    <message>
        <source>A study can pool at most %1 seeds.</source>
        <translation>Un estudio puede combinar como máximo %1 semillas.</translation>
    </message>
    <message>
        <source>A study can hold at most %1 realizations of a size.</source>
        <translation>Un estudio admite como máximo %1 realizaciones por tamaño.</translation>
    </message>
    <message>
        <source>This σ has not been simulated yet. Resume the scan.</source>
        <translation>Este σ aún no se ha simulado. Reanude el escaneo.</translation>
    </message>
    <message>
        <source>The file&apos;s parameters are not allowed. %1</source>
        <translation>Los parámetros del archivo no están permitidos. %1</translation>
    </message>
    <message>
        <source>%1 must ascend without repeats.</source>
        <translation>%1 debe ser creciente y sin repeticiones.</translation>
    </message>
    <message>
        <source>%1 repeats a seed, so its realizations are counted twice.</source>
        <translation>%1 repite una semilla, así que sus realizaciones se cuentan dos veces.</translation>
    </message>
    <message>
        <source>%1 has sums but no realizations.</source>
        <translation>%1 tiene sumas pero no realizaciones.</translation>
    </message>
    <message>
        <source>%1 is not a state of this system.</source>
        <translation>%1 no es un estado de este sistema.</translation>
    </message>
    <message>
        <source>%1 must be %2.</source>
        <translation>%1 debe ser %2.</translation>
    </message>
    <message>
        <source>the counts in %1 do not add up to the realizations of the sources.</source>
        <translation>los recuentos de %1 no suman las realizaciones de las fuentes.</translation>
    </message>
    <message>
        <source>%1 has no σ to scan.</source>
        <translation>%1 no tiene σ que escanear.</translation>
    </message>
    <message>
        <source>%1 holds a study of other parameters.</source>
        <translation>%1 contiene un estudio con otros parámetros.</translation>
    </message>
    <message>
        <source>The file has format version %1 and this program reads up to version %2. Open it with a newer lrperc.</source>
        <translation>El archivo tiene la versión de formato %1 y este programa lee hasta la %2. Ábralo con un lrperc más reciente.</translation>
    </message>
    <message>
        <source>%1 must be “study” or “scan”.</source>
        <translation>%1 debe ser «study» o «scan».</translation>
    </message>
    <message>
        <source>Cannot open %1. %2</source>
        <translation>No se puede abrir %1. %2</translation>
    </message>
    <message>
        <source>%1 holds a scan over σ, not a single study.</source>
        <translation>%1 contiene un escaneo en σ, no un solo estudio.</translation>
    </message>
    <message>
        <source>The study is too large for a file, which holds up to %1 MiB. Use fewer grid points, or fewer or smaller sizes.</source>
        <translation>El estudio es demasiado grande para un archivo, que admite hasta %1 MiB. Use menos puntos de malla, o menos tamaños o más pequeños.</translation>
    </message>
    <message>
        <source>Long-range percolation</source>
        <translation>Percolación de largo alcance</translation>
    </message>
    <message>
        <source>At σ = 0 a long enough chain percolates at any C above 0, so there is no threshold to find. Try a σ between 0 and 1.</source>
        <translation>Con σ = 0 una cadena bastante larga percola con cualquier C mayor que 0, así que no hay umbral. Pruebe un σ entre 0 y 1.</translation>
    </message>
    <message>
        <source>For σ ≥ 1 the chain percolates only at C = 1, so there is no threshold below it. Try a σ between 0 and 1.</source>
        <translation>Para σ ≥ 1 la cadena solo percola en C = 1, así que no hay umbral por debajo. Pruebe un σ entre 0 y 1.</translation>
    </message>
    <message>
        <source>At small σ the Q_G curves cross far from the threshold, or not at all, so C_c and 1/ν come from S alone.</source>
        <translation>Con σ pequeño las curvas de Q_G se cruzan lejos del umbral, o no se cruzan, así que C_c y 1/ν salen solo de S.</translation>
    </message>
    <message>
        <source>Near σ = 1/3 logarithmic corrections bias every estimate of 1/ν; its error has been widened.</source>
        <translation>Cerca de σ = 1/3 las correcciones logarítmicas sesgan toda estimación de 1/ν; su error se ha ampliado.</translation>
    </message>
    <message>
        <source>Long-range Ising chain</source>
        <translation>Cadena de Ising de largo alcance</translation>
    </message>
    <message>
        <source>At σ = 0 a long enough chain orders at any K above 0, so there is no transition to find. Try a σ above 0 and up to 1.</source>
        <translation>Con σ = 0 una cadena bastante larga se ordena con cualquier K mayor que 0, así que no hay transición. Pruebe un σ mayor que 0 y hasta 1.</translation>
    </message>
    <message>
        <source>For σ &gt; 1 the Ising chain orders at no finite K. Try a σ above 0 and up to 1.</source>
        <translation>Para σ &gt; 1 la cadena de Ising no se ordena con ningún K finito. Pruebe un σ mayor que 0 y hasta 1.</translation>
    </message>
    <message>
        <source>In and near the mean-field range, σ &lt; 1/2, crossings of the Binder ratio drift strongly, so K_c and 1/ν come from χ alone.</source>
        <translation>En la zona de campo medio, σ &lt; 1/2, y cerca de ella, los cruces del cociente de Binder derivan mucho, así que K_c y 1/ν salen solo de χ.</translation>
    </message>
    <message>
        <source>Near σ = 1/2, where mean field ends, logarithmic corrections bias every estimate of 1/ν; its error has been widened. At small sizes they also raise δη.</source>
        <translation>Cerca de σ = 1/2, donde termina el campo medio, las correcciones logarítmicas sesgan toda estimación de 1/ν; su error se ha ampliado. Con tamaños pequeños también elevan δη.</translation>
    </message>
    <message>
        <source>Close to σ = 1 the curves approach their limit only logarithmically; the errors have been widened.</source>
        <translation>Cerca de σ = 1 las curvas tienden a su límite solo logarítmicamente; los errores se han ampliado.</translation>
    </message>
    <message>
        <source>Square-lattice percolation</source>
        <translation>Percolación en la red cuadrada</translation>
    </message>
    <message>
        <source>Time to draw one realization</source>
        <translation>Tiempo por realización</translation>
    </message>
    <message>
        <source>Timing…</source>
        <translation>Midiendo…</translation>
    </message>
    <message>
        <source>Both methods are timed now, on one core of this computer. The lines grow as N and as N^2.</source>
        <translation>Ambos métodos se cronometran ahora, en un núcleo de este equipo. Las líneas crecen como N y como N^2.</translation>
    </message>
    <message>
        <source>sites N</source>
        <translation>sitios N</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>segundos</translation>
    </message>
    <message>
        <source>skip sampling</source>
        <translation>por saltos</translation>
    </message>
    <message>
        <source>scan of all pairs</source>
        <translation>par a par</translation>
    </message>
    <message>
        <source>Skipping is %1× as fast at N = %2</source>
        <translation>Saltar es %1× más rápido con N = %2</translation>
    </message>
    <message>
        <source>An image of %1 × %2 pixels is too large. Lower the size or the resolution.</source>
        <translation>Una imagen de %1 × %2 píxeles es demasiado grande. Reduzca el tamaño o la resolución.</translation>
    </message>
    <message>
        <source>samples: %1</source>
        <translation>muestras: %1</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>medido</translation>
    </message>
    <message>
        <source>Cluster sizes</source>
        <translation>Tamaños de clúster</translation>
    </message>
    <message>
        <source>n_s is the number of clusters of size s for each site. At the threshold it follows a power law; below, it is cut off, and above, the giant cluster stands apart on the right.</source>
        <translation>n_s es el número de clústeres de tamaño s por sitio. En el umbral sigue una ley de potencias; por debajo se corta, y por encima el clúster gigante queda aparte a la derecha.</translation>
    </message>
    <message>
        <source>cluster size s</source>
        <translation>tamaño del clúster s</translation>
    </message>
    <message>
        <source>critical slope −%1</source>
        <translation>pendiente crítica −%1</translation>
    </message>
    <message>
        <source>Lengths of candidate bonds</source>
        <translation>Longitudes de los enlaces candidatos</translation>
    </message>
    <message>
        <source>Bond lengths</source>
        <translation>Longitudes de enlace</translation>
    </message>
    <message>
        <source>The number of bonds of length r for each site. The line is exact: the probability of a bond times the number of pairs that far apart, which falls to zero at the full length of an open chain.</source>
        <translation>El número de enlaces de longitud r por sitio. La línea es exacta: la probabilidad de un enlace por el número de pares a esa distancia, que cae a cero en la longitud total de una cadena abierta.</translation>
    </message>
    <message>
        <source>bond length r</source>
        <translation>longitud del enlace r</translation>
    </message>
    <message>
        <source>bonds per site</source>
        <translation>enlaces por sitio</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>exacto</translation>
    </message>
    <message>
        <source>Draw candidates</source>
        <translation>Sortear candidatos</translation>
    </message>
    <message>
        <source>Keep equal spins</source>
        <translation>Unir espines iguales</translation>
    </message>
    <message>
        <source>Colour clusters</source>
        <translation>Colorear clústeres</translation>
    </message>
    <message>
        <source>Flip clusters</source>
        <translation>Invertir clústeres</translation>
    </message>
    <message>
        <source>candidate bonds: %1</source>
        <translation>enlaces candidatos: %1</translation>
    </message>
    <message>
        <source>kept: %1</source>
        <translation>conservados: %1</translation>
    </message>
    <message>
        <source>dropped: %1</source>
        <translation>descartados: %1</translation>
    </message>
    <message>
        <source>clusters: %1</source>
        <translation>clústeres: %1</translation>
    </message>
    <message>
        <source>largest: %1</source>
        <translation>mayor: %1</translation>
    </message>
    <message>
        <source>flipped: %1 of %2</source>
        <translation>invertidos: %1 de %2</translation>
    </message>
    <message>
        <source>Update %1</source>
        <translation>Actualización %1</translation>
    </message>
    <message>
        <source>Whole lattice</source>
        <translation>Red completa</translation>
    </message>
    <message>
        <source>Possible bonds</source>
        <translation>Enlaces posibles</translation>
    </message>
    <message>
        <source>the likelier, the wider</source>
        <translation>más probable, más grueso</translation>
    </message>
    <message>
        <source>This realization</source>
        <translation>Esta realización</translation>
    </message>
    <message>
        <source>largest cluster: %1 of %2</source>
        <translation>clúster mayor: %1 de %2</translation>
    </message>
    <message>
        <source>bonds: %1</source>
        <translation>enlaces: %1</translation>
    </message>
    <message>
        <source>Length %1: open with probability %2</source>
        <translation>Longitud %1: abierto con probabilidad %2</translation>
    </message>
    <message>
        <source>Spin up</source>
        <translation>Espín arriba</translation>
    </message>
    <message>
        <source>Spin down</source>
        <translation>Espín abajo</translation>
    </message>
    <message>
        <source>Lone site</source>
        <translation>Sitio aislado</translation>
    </message>
    <message>
        <source>Largest cluster: %1 sites (%2%)</source>
        <translation>Clúster mayor: %1 sitios (%2 %)</translation>
    </message>
    <message>
        <source>Cluster of %1 sites (%2%)</source>
        <translation>Clúster de %1 sitios (%2 %)</translation>
    </message>
    <message>
        <source>The curves appear with the first realizations.</source>
        <translation>Las curvas aparecen con las primeras realizaciones.</translation>
    </message>
    <message>
        <source>Mismatch: %1 % (smaller is better)</source>
        <translation>Desajuste: %1 % (cuanto menor, mejor)</translation>
    </message>
    <message>
        <source>No two curves overlap</source>
        <translation>Ningún par de curvas se solapa</translation>
    </message>
    <message>
        <source>crossing</source>
        <translation>cruce</translation>
    </message>
    <message>
        <source>Crossing of %1 = %2 and %3</source>
        <translation>Cruce de %1 = %2 y %3</translation>
    </message>
    <message>
        <source>Last crossing: %1</source>
        <translation>Último cruce: %1</translation>
    </message>
    <message>
        <source>No clear crossing yet</source>
        <translation>Aún no hay un cruce claro</translation>
    </message>
    <message>
        <source>No crossing</source>
        <translation>Sin cruce</translation>
    </message>
    <message>
        <source>Click to leave out %1 = %2</source>
        <translation>Pulse para excluir %1 = %2</translation>
    </message>
    <message>
        <source>fitted drift</source>
        <translation>deriva ajustada</translation>
    </message>
    <message>
        <source>%1 (mean of the pair)</source>
        <translation>%1 (media del par)</translation>
    </message>
    <message>
        <source>%1 at the crossing</source>
        <translation>%1 en el cruce</translation>
    </message>
    <message>
        <source>Schulman&apos;s bound</source>
        <translation>cota de Schulman</translation>
    </message>
    <message>
        <source>mean field</source>
        <translation>campo medio</translation>
    </message>
    <message>
        <source>ε-expansion</source>
        <translation>desarrollo en ε</translation>
    </message>
    <message>
        <source>effective dimension (from ν_{SR})</source>
        <translation>dimensión efectiva (de ν_{SR})</translation>
    </message>
    <message>
        <source>near σ = 1</source>
        <translation>cerca de σ = 1</translation>
    </message>
    <message>
        <source>Click to explore this σ</source>
        <translation>Pulse para explorar este σ</translation>
    </message>
    <message>
        <source>published (Table I)</source>
        <translation>publicado (tabla I)</translation>
    </message>
    <message>
        <source>this scan</source>
        <translation>este escaneo</translation>
    </message>
    <message>
        <source>this scan, from %1</source>
        <translation>este escaneo, de %1</translation>
    </message>
    <message>
        <source>The points appear during a scan.</source>
        <translation>Los puntos aparecen durante un escaneo.</translation>
    </message>
    <message>
        <source>exact: %1</source>
        <translation>exacto: %1</translation>
    </message>
    <message>
        <source>No threshold</source>
        <translation>Sin umbral</translation>
    </message>
    <message>
        <source>No clear crossing</source>
        <translation>Sin cruce claro</translation>
    </message>
    <message>
        <source>The grid or the noise hides the slopes at the threshold, so a fit would have no honest error. Use more points around the crossing, or run for longer.</source>
        <translation>La malla o el ruido ocultan las pendientes en el umbral, así que un ajuste no tendría un error fiable. Use más puntos alrededor del cruce o simule más tiempo.</translation>
    </message>
    <message>
        <source>The threshold lies between %1 = %2 and %3.</source>
        <translation>El umbral está entre %1 = %2 y %3.</translation>
    </message>
    <message>
        <source>The threshold lies below %1 = %2.</source>
        <translation>El umbral está por debajo de %1 = %2.</translation>
    </message>
    <message>
        <source>The threshold lies above %1 = %2.</source>
        <translation>El umbral está por encima de %1 = %2.</translation>
    </message>
    <message>
        <source>Run the grid %1 to settle it.</source>
        <translation>Simule la malla %1 para resolverlo.</translation>
    </message>
    <message>
        <source>The grid is too coarse to follow the curves where they cross.</source>
        <translation>La malla es demasiado gruesa para seguir las curvas donde se cruzan.</translation>
    </message>
    <message>
        <source>The curves cross, but noise and the drift with size hide where. Run for longer, or use larger sizes.</source>
        <translation>Las curvas se cruzan, pero el ruido y la deriva con el tamaño ocultan dónde. Simule más tiempo o use tamaños mayores.</translation>
    </message>
    <message>
        <source>The coarse grid widens the error. The grid %1 would do better.</source>
        <translation>La malla gruesa aumenta el error. La malla %1 iría mejor.</translation>
    </message>
    <message>
        <source>With this power of %1 the crossings do not mark the threshold. Try the power %2.</source>
        <translation>Con esta potencia de %1 los cruces no marcan el umbral. Pruebe la potencia %2.</translation>
    </message>
    <message>
        <source>The system would not start another thread. Use fewer threads.</source>
        <translation>El sistema no ha podido iniciar otro hilo. Use menos hilos.</translation>
    </message>
    <message>
        <source>This step failed through a fault in lrperc, not in your input. Please report the settings that led to it.</source>
        <translation>Este paso ha fallado por un defecto de lrperc, no por sus datos. Comunique los ajustes que lo han provocado.</translation>
    </message>
    <message>
        <source>With so few realizations (%1) the errors are rough. Run at least %2.</source>
        <translation>Con tan pocas realizaciones (%1) los errores son aproximados. Simule al menos %2.</translation>
    </message>
    <message>
        <source>%1 is impossible: at size %2 this bin&apos;s sum of %3 must be from %4 to %5, not %6.</source>
        <translation>%1 es imposible: con tamaño %2 la suma de %3 de este bloque debe estar entre %4 y %5, no ser %6.</translation>
    </message>
    <message>
        <source>So close to σ = 1 sizes converge only logarithmically and their curves merge rather than cross, so no value is given. Use σ up to 0.995.</source>
        <translation>Tan cerca de σ = 1 los tamaños convergen solo logarítmicamente y sus curvas se funden en vez de cruzarse, así que no se da ningún valor. Use σ hasta 0,995.</translation>
    </message>
    <message>
        <source>At σ = 1 the Ising chain has a transition at finite K, but of the Kosterlitz-Thouless kind: curves merge rather than cross, and sizes converge only logarithmically, so no value is given. Use σ below 1.</source>
        <translation>En σ = 1 la cadena de Ising tiene una transición a K finito, pero de tipo Kosterlitz-Thouless: las curvas se funden en vez de cruzarse y los tamaños convergen solo logarítmicamente, así que no se da ningún valor. Use σ menor que 1.</translation>
    </message>
    <message>
        <source>Schulman proved that it cannot lie below 1/(2ζ(1+σ)).</source>
        <translation>Schulman demostró que no puede estar por debajo de 1/(2ζ(1+σ)).</translation>
    </message>
    <message>
        <source>The effective-dimension curve is built on the short-range exponents ν_{SR} in 2 to 6 dimensions: 4/3, 0.8764, 0.6845, 0.5737 and 1/2.</source>
        <translation>La curva de dimensión efectiva se basa en los exponentes de corto alcance ν_{SR} en 2 a 6 dimensiones: 4/3; 0,8764; 0,6845; 0,5737 y 1/2.</translation>
    </message>
    <message>
        <source>Pool independent studies, or scans, into one.</source>
        <translation>Reunir estudios, o escaneos, independientes en uno.</translation>
    </message>
    <message>
        <source>Pools studies that have the same parameters and different seeds, giving every
realization the same weight, and prints the pooled curves as CSV.
Scans are united row by row, and their rows are printed.</source>
        <translation>Reúne estudios con los mismos parámetros y distintas semillas, dando el mismo peso
a cada realización, e imprime las curvas reunidas como CSV.
Los escaneos se unen fila a fila, y se imprimen sus filas.</translation>
    </message>
    <message>
        <source>Leave these sizes out of the analysis; “none” takes all back in.</source>
        <translation>Excluir estos tamaños del análisis; «none» vuelve a incluirlos todos.</translation>
    </message>
    <message>
        <source>Cross S·N^X, or χ·N^X, in place of the model&apos;s own power, which is “default”.</source>
        <translation>Cruzar S·N^X, o χ·N^X, en vez de usar la potencia del modelo, que es «default».</translation>
    </message>
    <message>
        <source>In place of --realizations, a number for each of --sizes, smallest size first.</source>
        <translation>En vez de --realizations, un número para cada tamaño de --sizes, empezando por el menor.</translation>
    </message>
    <message>
        <source>Give this option or --counts, not both.</source>
        <translation>Indique esta opción o --counts, no ambas.</translation>
    </message>
    <message>
        <source>Give --sizes, and one count for each size, with commas between.</source>
        <translation>Indique --sizes y un número por tamaño, separados por comas.</translation>
    </message>
    <message>
        <source>Every σ has had its time or its realizations. --realizations or --seconds adds more.</source>
        <translation>Cada σ ha tenido su tiempo o sus realizaciones. --realizations o --seconds añade más.</translation>
    </message>
    <message>
        <source>The model “%1” has no %2. Leave this option out.</source>
        <translation>El modelo «%1» no tiene %2. Omita esta opción.</translation>
    </message>
    <message>
        <source>%1 must be between %2 and %3, not %4.</source>
        <translation>%1 debe estar entre %2 y %3, no ser %4.</translation>
    </message>
    <message>
        <source>%1 goes from %2 to %3.</source>
        <translation>%1 va de %2 a %3.</translation>
    </message>
    <message>
        <source>Runs on different windows together give %1; the error covers the noise and the drift with size.</source>
        <translation>Simulaciones en distintos intervalos dan juntas %1; el error cubre el ruido y la deriva con el tamaño.</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>no indicado</translation>
    </message>
    <message>
        <source>A scan holds at most %1 studies. With the same --grid and --sizes, those of one σ become one.</source>
        <translation>Un escaneo admite como máximo %1 estudios. Con los mismos --grid y --sizes, los de un σ se funden en uno.</translation>
    </message>
    <message>
        <source>One is a scan over σ, and the other a single study.</source>
        <translation>Uno es un escaneo en σ y el otro un solo estudio.</translation>
    </message>
    <message>
        <source>Sites a distance r apart are coupled in proportion to 1/r^{1+σ}: the smaller σ, the longer the range. The box takes 0 to 4, and fractions such as 1/3.</source>
        <translation>Los sitios a distancia r se acoplan en proporción a 1/r^{1+σ}: cuanto menor es σ, mayor es el alcance. La casilla admite de 0 a 4, y fracciones como 1/3.</translation>
    </message>
    <message>
        <source>long range</source>
        <translation>largo alcance</translation>
    </message>
    <message>
        <source>no transition</source>
        <translation>sin transición</translation>
    </message>
    <message>
        <source>not percolating</source>
        <translation>no percola</translation>
    </message>
    <message>
        <source>percolating</source>
        <translation>percola</translation>
    </message>
    <message>
        <source>disordered</source>
        <translation>desordenada</translation>
    </message>
    <message>
        <source>magnetized</source>
        <translation>magnetizada</translation>
    </message>
    <message>
        <source>%1 (picture)</source>
        <translation>%1 (imagen)</translation>
    </message>
    <message>
        <source>share of all sites</source>
        <translation>fracción de los sitios</translation>
    </message>
    <message>
        <source>How much the largest cluster holds</source>
        <translation>Cuánto abarca el clúster más grande</translation>
    </message>
    <message>
        <source>%1 is the largest size of this model.</source>
        <translation>%1 es el mayor tamaño de este modelo.</translation>
    </message>
    <message>
        <source>Decay of bonds with length, σ</source>
        <translation>Caída con la longitud del enlace, σ</translation>
    </message>
    <message>
        <source>Chance that neighbours bond, %1</source>
        <translation>Probabilidad de enlace vecino, %1</translation>
    </message>
    <message>
        <source>Mean cluster size S, rescaled</source>
        <translation>Tamaño medio de clúster S, reescalado</translation>
    </message>
    <message>
        <source>How much one cluster dominates, Q_G</source>
        <translation>Cuánto domina un clúster, Q_G</translation>
    </message>
    <message>
        <source>A giant cluster first appears at the threshold</source>
        <translation>Un clúster gigante aparece en el umbral</translation>
    </message>
    <message>
        <source>Clusters stay small, however large the system.</source>
        <translation>Los clústeres son pequeños, por grande que sea el sistema.</translation>
    </message>
    <message>
        <source>There are clusters of all sizes, and a giant one is just forming.</source>
        <translation>Hay clústeres de todo tamaño y se está formando uno gigante.</translation>
    </message>
    <message>
        <source>One giant cluster holds a fixed share of all sites.</source>
        <translation>Un clúster gigante contiene una fracción fija de los sitios.</translation>
    </message>
    <message>
        <source>Even rare bonds make a giant cluster in a long enough chain.</source>
        <translation>En una cadena larga, pocos enlaces ya dan un clúster gigante.</translation>
    </message>
    <message>
        <source>A long chain falls into pieces unless all neighbours bond.</source>
        <translation>Una cadena larga se rompe si no se enlazan todos los vecinos.</translation>
    </message>
    <message>
        <source>Coupling between spins, %1</source>
        <translation>Acoplamiento entre espines, %1</translation>
    </message>
    <message>
        <source>Response to a field χ, rescaled</source>
        <translation>Respuesta a un campo χ, reescalada</translation>
    </message>
    <message>
        <source>How ordered the spins are, B</source>
        <translation>Cuán ordenados están los espines, B</translation>
    </message>
    <message>
        <source>The spins begin to line up at the threshold</source>
        <translation>Los espines empiezan a alinearse en el umbral</translation>
    </message>
    <message>
        <source>Up and down spins cancel, so there is no magnet.</source>
        <translation>Los espines se cancelan entre sí y no hay imán.</translation>
    </message>
    <message>
        <source>Aligned regions of all sizes come and go.</source>
        <translation>Regiones alineadas de todo tamaño van y vienen.</translation>
    </message>
    <message>
        <source>Most spins point the same way: the chain is a magnet.</source>
        <translation>La mayoría de los espines apunta igual: la cadena es un imán.</translation>
    </message>
    <message>
        <source>Even a weak coupling lines up the spins of a long enough chain.</source>
        <translation>Un acoplamiento débil ya alinea los espines de una cadena larga.</translation>
    </message>
    <message>
        <source>A long chain breaks into up and down regions at any coupling.</source>
        <translation>Una cadena larga se divide en dominios con cualquier acoplamiento.</translation>
    </message>
    <message>
        <source>Below the threshold</source>
        <translation>Por debajo del umbral</translation>
    </message>
    <message>
        <source>Near the threshold</source>
        <translation>Cerca del umbral</translation>
    </message>
    <message>
        <source>Above the threshold</source>
        <translation>Por encima del umbral</translation>
    </message>
    <message>
        <source>Threshold not known yet</source>
        <translation>Umbral aún desconocido</translation>
    </message>
    <message>
        <source>The curves do not yet tell on which side the picture lies.</source>
        <translation>Las curvas aún no dicen de qué lado está la imagen.</translation>
    </message>
    <message>
        <source>largest cluster</source>
        <translation>clúster más grande</translation>
    </message>
    <message>
        <source>other clusters</source>
        <translation>otros clústeres</translation>
    </message>
    <message>
        <source>lone sites</source>
        <translation>sitios aislados</translation>
    </message>
    <message>
        <source>A cluster spans both ways</source>
        <translation>Un clúster une todos los bordes</translation>
    </message>
    <message>
        <source>A cluster spans top to bottom</source>
        <translation>Un clúster cruza de arriba abajo</translation>
    </message>
    <message>
        <source>A cluster spans left to right</source>
        <translation>Un clúster cruza de lado a lado</translation>
    </message>
    <message>
        <source>No cluster spans the lattice</source>
        <translation>Ningún clúster cruza la red</translation>
    </message>
    <message>
        <source>%1 was made by the method “%2”, and a file keeps its method.</source>
        <translation>%1 se hizo con el método «%2», y un archivo conserva su método.</translation>
    </message>
    <message>
        <source>A cluster feeds every smaller cut-off too, so the counts cannot rise.</source>
        <translation>Un clúster cuenta también para cada corte menor, así que los números no pueden crecer.</translation>
    </message>
    <message>
        <source>Growth applies to the percolation chain alone. For the model “%1” use the crossings (--method crossing).</source>
        <translation>El crecimiento solo se aplica a la cadena de percolación. Para el modelo «%1» use los cruces (--method crossing).</translation>
    </message>
    <message>
        <source>Clusters grow on the infinite chain, which has no boundary. Leave this option out.</source>
        <translation>Los clústeres crecen en la cadena infinita, que no tiene borde. Omita esta opción.</translation>
    </message>
    <message>
        <source>A collapse is fitted to the crossings, not to growth.</source>
        <translation>El colapso se ajusta a los cruces, no al crecimiento.</translation>
    </message>
    <message>
        <source>1/ν needs three cut-offs with clear slopes at the threshold. Add a cut-off, use more points around the crossing, or run for longer.</source>
        <translation>1/ν necesita tres cortes con pendientes claras en el umbral. Añada un corte, use más puntos alrededor del cruce o simule más tiempo.</translation>
    </message>
    <message>
        <source>Above σ = 0.9 growth is weak: nearly every cluster is large, and the drift fades slowly. The crossings (--method crossing) do better here.</source>
        <translation>Por encima de σ = 0,9 el crecimiento es débil: casi todo clúster es grande y la deriva decae despacio. Los cruces (--method crossing) van mejor aquí.</translation>
    </message>
    <message>
        <source>So close to σ = 1 growth cannot tell the threshold from its drift, so no value is given. Use the crossings (--method crossing).</source>
        <translation>Tan cerca de σ = 1 el crecimiento no distingue el umbral de su deriva, así que no se da ningún valor. Use los cruces (--method crossing).</translation>
    </message>
    <message>
        <source>cut-off n</source>
        <translation>corte n</translation>
    </message>
    <message>
        <source>Level at C_c, falling below, rising above</source>
        <translation>Horizontal en C_c, baja por debajo, sube por encima</translation>
    </message>
    <message>
        <source>Growth takes η as given. Only the crossings measure it.</source>
        <translation>El crecimiento da η por supuesto. Solo los cruces lo miden.</translation>
    </message>
    <message>
        <source>growth</source>
        <translation>crecimiento</translation>
    </message>
    <message>
        <source>crossings</source>
        <translation>cruces</translation>
    </message>
    <message>
        <source>Numbers of sites, or sides of the square or plane, such as 1k,4k,16k (default: those of the model).</source>
        <translation>Números de sitios, o lados del cuadrado o del plano, como 1k,4k,16k (por defecto: los del modelo).</translation>
    </message>
    <message>
        <source>Bonds or couplings fall as 1/r^(d+σ) in d dimensions; from 0 to 4 (default: 0.5; 0.75 for ising; 1 for plane).</source>
        <translation>Los enlaces o acoplamientos decaen como 1/r^(d+σ) en d dimensiones; de 0 a 4 (por defecto: 0.5; 0.75 para ising; 1 para plane).</translation>
    </message>
    <message>
        <source>Near σ = 2/3 logarithmic corrections bias every estimate of 1/ν; its error has been widened.</source>
        <translation>Cerca de σ = 2/3 las correcciones logarítmicas sesgan toda estimación de 1/ν; su error se ha ampliado.</translation>
    </message>
    <message>
        <source>For σ from 1.5 to 3 the power of L by which S grows is in dispute, or shows only in far larger planes. So C_c comes from Q_G, which needs no power. No η is given, and the error of 1/ν has been widened.</source>
        <translation>Para σ de 1,5 a 3, la potencia de L con la que crece S está en disputa, o solo se ve en planos mucho mayores. Por eso C_c sale de Q_G, que no necesita potencia. No se da η, y el error de 1/ν se ha ampliado.</translation>
    </message>
    <message>
        <source>Long-range percolation in a plane</source>
        <translation>Percolación de largo alcance en 2D</translation>
    </message>
    <message>
        <source>Sites a distance r apart bond in proportion to 1/r^{2+σ}: the smaller σ, the longer the range. The box takes 0 to 4, and fractions such as 2/3.</source>
        <translation>Los sitios a distancia r se enlazan en proporción a 1/r^{2+σ}: cuanto menor es σ, mayor es el alcance. La casilla admite de 0 a 4, y fracciones como 2/3.</translation>
    </message>
    <message>
        <source>At σ = 0 a large enough plane percolates at any C above 0, so there is no threshold to find. Try a σ above 0.</source>
        <translation>Con σ = 0 un plano lo bastante grande percola con cualquier C mayor que 0, así que no hay umbral que buscar. Pruebe un σ mayor que 0.</translation>
    </message>
    <message>
        <source>Even rare bonds make a giant cluster in a large enough plane.</source>
        <translation>Incluso enlaces raros forman un clúster gigante en un plano lo bastante grande.</translation>
    </message>
    <message>
        <source>one bond per site</source>
        <translation>un enlace por sitio</translation>
    </message>
    <message>
        <source>It cannot lie below the C at which a site has one bond on average.</source>
        <translation>No puede estar por debajo del C con el que un sitio tiene un enlace en promedio.</translation>
    </message>
    <message>
        <source>square lattice</source>
        <translation>red cuadrada</translation>
    </message>
    <message>
        <source>disputed</source>
        <translation>en disputa</translation>
    </message>
    <message>
        <source>short range</source>
        <translation>corto alcance</translation>
    </message>
    <message>
        <source>The number of bonds for each site whose length, rounded to a whole number, is r. The line is exact. It is uneven because some lengths are more common on a lattice than others.</source>
        <translation>El número de enlaces por sitio cuya longitud, redondeada a un entero, es r. La línea es exacta. Es irregular porque en una red unas longitudes son más comunes que otras.</translation>
    </message>
    <message>
        <source>Some long bonds drawn</source>
        <translation>Solo algunos enlaces largos</translation>
    </message>
    <message>
        <source>chain, published (Table I)</source>
        <translation>cadena, publicado (tabla I)</translation>
    </message>
    <message>
        <source>chain, d = 1</source>
        <translation>cadena, d = 1</translation>
    </message>
    <message>
        <source>plane, d = 2</source>
        <translation>plano, d = 2</translation>
    </message>
    <message>
        <source>The jump tends to %1 = %2; the error covers the noise and the logarithmic drift with size.</source>
        <translation>El salto tiende a %1 = %2; el error cubre el ruido y la deriva logarítmica con el tamaño.</translation>
    </message>
    <message>
        <source>With p_1 = 1 all neighbours bond, so the chain is one cluster at every C and has no threshold. Try a smaller p_1.</source>
        <translation>Con p_1 = 1 todos los vecinos se enlazan, así que la cadena es un solo clúster para todo C y no tiene umbral. Pruebe un p_1 menor.</translation>
    </message>
    <message>
        <source>For σ &gt; 1 nothing percolates until pairs two sites apart are certain to bond, at C = %1, so there is no threshold below it. Try a σ up to 1.</source>
        <translation>Para σ &gt; 1 nada percola hasta que los pares a distancia dos se enlazan con certeza, en C = %1, así que no hay umbral por debajo. Pruebe un σ de hasta 1.</translation>
    </message>
    <message>
        <source>For the chain: neighbours bond with this chance, from 0 to 1, and C goes up to 2^(1+σ) (default: they bond with the chance C).</source>
        <translation>Para la cadena: los vecinos se enlazan con esta probabilidad, de 0 a 1, y C llega hasta 2^(1+σ) (por defecto: con probabilidad C).</translation>
    </message>
    <message>
        <source>Neighbours bond with the fixed chance p_1, and C sets only the longer bonds. That moves the threshold, and gives σ = 1 one too.</source>
        <translation>Los vecinos se enlazan con la probabilidad fija p_1, y C solo fija los enlaces más largos. Eso desplaza el umbral y da uno también a σ = 1.</translation>
    </message>
    <message>
        <source>Neighbours have their own chance</source>
        <translation>Probabilidad propia entre vecinos</translation>
    </message>
    <message>
        <source>At σ = 1 the largest cluster&apos;s share jumps, so there is no exponent 1/ν and no collapse. C_c is where C·S/N reaches 1, taken to infinite N.</source>
        <translation>En σ = 1 la fracción del mayor clúster salta, así que no hay exponente 1/ν ni colapso. C_c es donde C·S/N llega a 1, extrapolado a N infinito.</translation>
    </message>
    <message>
        <source>Aizenman and Newman proved that on the infinite chain the share jumps at the threshold, from 0 to at least 1/√C.</source>
        <translation>Aizenman y Newman demostraron que en la cadena infinita la fracción salta en el umbral, de 0 a 1/√C como mínimo.</translation>
    </message>
    <message>
        <source>Strength of the longer bonds, %1</source>
        <translation>Intensidad de los enlaces largos, %1</translation>
    </message>
    <message>
        <source>In a long chain, the giant cluster appears here with a jump.</source>
        <translation>En una cadena larga, el clúster gigante aparece aquí de un salto.</translation>
    </message>
    <message>
        <source>All neighbours bond, so the chain is always one cluster.</source>
        <translation>Todos los vecinos se enlazan: la cadena es siempre un solo clúster.</translation>
    </message>
    <message>
        <source>A long chain falls into pieces unless all second neighbours bond.</source>
        <translation>Una cadena larga se rompe salvo que se enlacen todos los segundos vecinos.</translation>
    </message>
    <message>
        <source>With p_1 above 0.95 runs of neighbours are as long as the cut-offs that growth starts from, so no value is given. Use the crossings (--method crossing).</source>
        <translation>Con p_1 mayor que 0,95 los tramos de vecinos son tan largos como los cortes con que empieza el crecimiento, así que no se da ningún valor. Use los cruces (--method crossing).</translation>
    </message>
    <message>
        <source>Sizes below %1 are too small for this system, and are left out.</source>
        <translation>Los tamaños menores que %1 son demasiado pequeños para este sistema y se excluyen.</translation>
    </message>
    <message>
        <source>No display can be opened with %1. Use lrperc-cli, or --screenshot for a picture of the window.</source>
        <translation>No se puede abrir ninguna pantalla con %1. Use lrperc-cli, o --screenshot para obtener una imagen de la ventana.</translation>
    </message>
    <message>
        <source>Save one realization&apos;s sweep through the threshold as a .gif, .pdf or .html file, and exit. --sizes sets its size, and --grid its steps.</source>
        <translation>Guardar el paso de una realización por el umbral como archivo .gif, .pdf o .html, y salir. --sizes fija su tamaño, y --grid sus pasos.</translation>
    </message>
    <message>
        <source>It cannot be given together with --animate.</source>
        <translation>No se puede indicar junto con --animate.</translation>
    </message>
    <message>
        <source>The animation would take more than %1 MB. Use fewer steps or a smaller picture.</source>
        <translation>La animación ocuparía más de %1 MB. Use menos pasos o una imagen más pequeña.</translation>
    </message>
    <message>
        <source>The name %1 must end in .gif, .pdf or .html, which chooses the format.</source>
        <translation>El nombre %1 debe terminar en .gif, .pdf o .html, lo que elige el formato.</translation>
    </message>
    <message>
        <source>An animation needs a range with at least two points, such as 0:0.5:26.</source>
        <translation>Una animación necesita un intervalo con al menos dos puntos, como 0:0.5:26.</translation>
    </message>
    <message>
        <source>Saved %1: %2 steps, %3 MB.</source>
        <translation>Se guardó %1: %2 pasos, %3 MB.</translation>
    </message>
    <message>
        <source>All %1 steps would make the GIF too large; PDF and HTML keep every step.</source>
        <translation>Con los %1 pasos el GIF sería demasiado grande; PDF y HTML conservan todos los pasos.</translation>
    </message>
    <message>
        <source>threshold %1_c ≈ %2</source>
        <translation>umbral %1_c ≈ %2</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of the language of these translations, such as de.</extracomment>
        <translation>es</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Drag the slider or press the arrow keys to change %1. Space plays and pauses.</source>
        <translation>El deslizador o las teclas de flecha cambian %1. La barra espaciadora reproduce y pausa.</translation>
    </message>
    <message>
        <source>%1 holds no realizations yet.</source>
        <translation>%1 aún no contiene realizaciones.</translation>
    </message>
    <message>
        <source>Set saved studies or scans side by side.</source>
        <translation>Pone lado a lado estudios o escaneos guardados.</translation>
    </message>
    <message>
        <source>summary, results or curves (default: summary).</source>
        <translation>summary, results o curves (por defecto: summary).</translation>
    </message>
    <message>
        <source>scan</source>
        <translation>escaneo</translation>
    </message>
    <message>
        <source>periodic</source>
        <translation>periódico</translation>
    </message>
    <message>
        <source>open ends</source>
        <translation>extremos abiertos</translation>
    </message>
    <message>
        <source>seed %1</source>
        <translation>semilla %1</translation>
    </message>
    <message>
        <source>without %1</source>
        <translation>sin %1</translation>
    </message>
    <message>
        <source>%1 realizations</source>
        <translation>%1 realizaciones</translation>
    </message>
    <message>
        <source>With its pinned runs the study is too large for a file, which holds up to %1 MiB. Unpin some.</source>
        <translation>Con sus ejecuciones fijadas, el estudio es demasiado grande para un archivo, que admite hasta %1 MiB. Suelte algunas.</translation>
    </message>
    <message>
        <source>infinite</source>
        <translation>infinito</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Contorno</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Tamaños</translation>
    </message>
    <message>
        <source>Sizes left out</source>
        <translation>Tamaños excluidos</translation>
    </message>
    <message>
        <source>Chosen power</source>
        <translation>Potencia elegida</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>Grid points</source>
        <translation>Puntos de malla</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Realizations</source>
        <translation>Realizaciones</translation>
    </message>
    <message>
        <source>no crossing</source>
        <translation>sin cruce</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>sin decidir</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>Difference, in errors</source>
        <translation>Diferencia, en errores</translation>
    </message>
    <message>
        <source>1/ν from the ratio</source>
        <translation>1/ν del cociente</translation>
    </message>
    <message>
        <source>The points scatter more than their errors allow, so the errors were multiplied by %1.</source>
        <translation>Los puntos se dispersan más de lo que permiten sus errores, así que estos se multiplicaron por %1.</translation>
    </message>
    <message>
        <source>The points of each size are taken to share their noise, as when they come from the same samples.</source>
        <translation>Se supone que los puntos de cada tamaño comparten su ruido, como cuando proceden de las mismas muestras.</translation>
    </message>
    <message>
        <source>A fit needs at least two sizes with three points each.</source>
        <translation>Un ajuste necesita al menos dos tamaños con tres puntos cada uno.</translation>
    </message>
    <message>
        <source>Two sizes cannot give the power as well. Add a size, or give the power: it is 0 for a ratio such as Binder&apos;s.</source>
        <translation>Dos tamaños no bastan para dar también la potencia. Añada un tamaño o indique la potencia: es 0 para un cociente como el de Binder.</translation>
    </message>
    <message>
        <source>The curves do not cross between %1 and %2. If there is a transition, it lies below.</source>
        <translation>Las curvas no se cruzan entre %1 y %2. Si hay una transición, está por debajo.</translation>
    </message>
    <message>
        <source>The curves do not cross between %1 and %2. If there is a transition, it lies above.</source>
        <translation>Las curvas no se cruzan entre %1 y %2. Si hay una transición, está por encima.</translation>
    </message>
    <message>
        <source>The curves do not collapse under the power %1. They ask for %2; leave the power free.</source>
        <translation>Las curvas no colapsan con la potencia %1. Piden %2; deje libre la potencia.</translation>
    </message>
    <message>
        <source>No collapse describes these curves. Check the columns, and that every size has several points on both sides of the transition.</source>
        <translation>Ningún colapso describe estas curvas. Compruebe las columnas y que cada tamaño tenga varios puntos a ambos lados de la transición.</translation>
    </message>
    <message>
        <source>The curves collapse around more than one point. Narrow the range to one transition.</source>
        <translation>Las curvas colapsan en torno a más de un punto. Limite el intervalo a una sola transición.</translation>
    </message>
    <message>
        <source>Errors are missing or zero, so they are taken from the scatter of the points. That misses noise which the points of a size share.</source>
        <translation>Los errores faltan o son cero, así que se toman de la dispersión de los puntos. Eso no capta el ruido que comparten los puntos de un tamaño.</translation>
    </message>
    <message>
        <source>Some errors are zero. Each is replaced by that of a neighbouring point.</source>
        <translation>Algunos errores son cero. Cada uno se sustituye por el de un punto vecino.</translation>
    </message>
    <message>
        <source>Sizes with fewer than three points are left out: %1.</source>
        <translation>Se omiten los tamaños con menos de tres puntos: %1.</translation>
    </message>
    <message>
        <source>Of the %1 sizes, %2 evenly spread ones are used.</source>
        <translation>De los %1 tamaños se usan %2, repartidos por igual.</translation>
    </message>
    <message>
        <source>To share one study, use “srun --mpi=pmix” or mpirun.</source>
        <translation>Para compartir un estudio, use «srun --mpi=pmix» o mpirun.</translation>
    </message>
    <message>
        <source>To share one study, build lrperc-cli again with Open MPI installed.</source>
        <translation>Para compartir un estudio, vuelva a compilar lrperc-cli con Open MPI instalado.</translation>
    </message>
    <message>
        <source>srun started several tasks that cannot reach each other, so each would repeat the same work and write the same file.</source>
        <translation>srun inició varias tareas que no pueden comunicarse, así que cada una repetiría el mismo trabajo y escribiría el mismo archivo.</translation>
    </message>
    <message>
        <source>For one process, use “srun --ntasks=1”. If each task has its own seed and file, set LRPERC_INDEPENDENT=1.</source>
        <translation>Para un solo proceso, use «srun --ntasks=1». Si cada tarea tiene su propia semilla y su propio archivo, defina LRPERC_INDEPENDENT=1.</translation>
    </message>
    <message>
        <source>MPI rank %1 was started with other options than rank 0. The ranks share one study, so give them all the same command line. For a separate study in each, set LRPERC_INDEPENDENT=1.</source>
        <translation>El rango MPI %1 se inició con otras opciones que el rango 0. Los rangos comparten un estudio, así que dé a todos la misma línea de órdenes. Para un estudio distinto en cada uno, defina LRPERC_INDEPENDENT=1.</translation>
    </message>
    <message>
        <source>%1 is not valid UTF-8. Give a name in UTF-8; rename the file or folder if need be.</source>
        <translation>%1 no es UTF-8 válido. Indique un nombre en UTF-8; si hace falta, cambie el nombre del archivo o de la carpeta.</translation>
    </message>
    <message>
        <source>the path of the working folder is not valid UTF-8</source>
        <translation>la ruta de la carpeta de trabajo no es UTF-8 válido</translation>
    </message>
    <message>
        <source>it links to a name that is not valid UTF-8</source>
        <translation>es un enlace a un nombre que no es UTF-8 válido</translation>
    </message>
    <message>
        <source>A lesson needs a title.</source>
        <translation>Una lección necesita un título.</translation>
    </message>
    <message>
        <source>A lesson may have up to %1 sites, in %2 MiB for each thread.</source>
        <translation>Una lección puede tener hasta %1 sitios, en %2 MiB por hilo.</translation>
    </message>
    <message>
        <source>With these sizes a lesson may ask for at most %1.</source>
        <translation>Con estos tamaños, una lección puede pedir %1 como máximo.</translation>
    </message>
    <message>
        <source>A lesson may run for at most %1 seconds.</source>
        <translation>Una lección puede ejecutarse %1 segundos como máximo.</translation>
    </message>
    <message>
        <source>A lesson cannot have %1 here. It takes the options %2, each with one value.</source>
        <translation>Una lección no puede tener aquí %1. Admite las opciones %2, cada una con un valor.</translation>
    </message>
    <message>
        <source>The model %1 has no σ to scan.</source>
        <translation>El modelo %1 no tiene σ que escanear.</translation>
    </message>
    <message>
        <source>A lesson may scan up to %1 values of σ, in up to %2 ranges.</source>
        <translation>Una lección puede escanear hasta %1 valores de σ, en %2 intervalos como máximo.</translation>
    </message>
    <message>
        <source>The study has only the sizes %1.</source>
        <translation>El estudio solo tiene los tamaños %1.</translation>
    </message>
    <message>
        <source>This study or scan is shown only on the tabs %1.</source>
        <translation>Este estudio o escaneo solo se muestra en las pestañas %1.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>The text is not in UTF-8. Save the file again with that encoding.</source>
        <translation>El texto no está en UTF-8. Guarde de nuevo el archivo con esa codificación.</translation>
    </message>
    <message>
        <source>A lesson is one JSON object, which begins with {.</source>
        <translation>Una lección es un objeto JSON, que empieza por {.</translation>
    </message>
    <message>
        <source>The brackets are nested too deeply.</source>
        <translation>Los corchetes están anidados a demasiada profundidad.</translation>
    </message>
    <message>
        <source>This is not valid JSON (%1). Check the commas, brackets and straight quotation marks here and in the line before.</source>
        <translation>Esto no es JSON válido (%1). Revise las comas, los corchetes y las comillas rectas aquí y en la línea anterior.</translation>
    </message>
    <message>
        <source>A lesson has no key %1. Its keys are %2.</source>
        <translation>Una lección no tiene la clave %1. Sus claves son %2.</translation>
    </message>
    <message>
        <source>The key %1 was already given in line %2.</source>
        <translation>La clave %1 ya aparece en la línea %2.</translation>
    </message>
    <message>
        <source>The value must be text in quotation marks.</source>
        <translation>El valor debe ser un texto entre comillas.</translation>
    </message>
    <message>
        <source>The text has %1 characters, and the limit is %2.</source>
        <translation>El texto tiene %1 caracteres y el límite es %2.</translation>
    </message>
    <message>
        <source>The text has a control character. A backslash must be written twice.</source>
        <translation>El texto contiene un carácter de control. Una barra invertida debe escribirse dos veces.</translation>
    </message>
    <message>
        <source>The value must be a list of at most %1 texts.</source>
        <translation>El valor debe ser una lista de %1 textos como máximo.</translation>
    </message>
    <message>
        <source>The value must be one of the words %1.</source>
        <translation>El valor debe ser una de las palabras %1.</translation>
    </message>
    <message>
        <source>The value must be true or false, without quotation marks.</source>
        <translation>El valor debe ser true o false, sin comillas.</translation>
    </message>
    <message>
        <source>The value must be a number from %1 to %2, without quotation marks.</source>
        <translation>El valor debe ser un número de %1 a %2, sin comillas.</translation>
    </message>
    <message>
        <source>The value must be a whole number from %1 to %2, without quotation marks.</source>
        <translation>El valor debe ser un número entero de %1 a %2, sin comillas.</translation>
    </message>
    <message>
        <source>Line %1, key %2: %3</source>
        <translation>Línea %1, clave %2: %3</translation>
    </message>
    <message>
        <source>Key %1: %2</source>
        <translation>Clave %1: %2</translation>
    </message>
    <message>
        <source>Cannot open the lesson %1. %2</source>
        <translation>No se puede abrir la lección %1. %2</translation>
    </message>
    <message>
        <source>This view does not fit into a lesson. %1</source>
        <translation>Esta vista no cabe en una lección. %1</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 KiB</source>
        <translation>supera el límite de %1 KiB</translation>
    </message>
    <message>
        <source>The file has another format: it is not an lrperc study. A lesson opens from the Lessons menu, or with --lesson.</source>
        <translation>El archivo tiene otro formato: no es un estudio de lrperc. Una lección se abre desde el menú Lecciones o con --lesson.</translation>
    </message>
    <message>
        <source>The largest cluster&apos;s share shrinks to 0 as the chain grows, if only slowly.</source>
        <translation>La fracción del clúster mayor tiende a 0 al crecer la cadena, aunque despacio.</translation>
    </message>
    <message>
        <source>Find the critical point and the exponents in your own tables.</source>
        <translation>Busca el punto crítico y los exponentes en sus propias tablas.</translation>
    </message>
    <message>
        <source>Reads tables of SIZE, X, Y and the error of Y, and prints the critical point, 1/ν
and the power as JSON. Standard error says which columns were used. The files
may have %1 MiB in all.</source>
        <translation>Lee tablas de SIZE, X, Y y el error de Y, e imprime el punto crítico, 1/ν
y la potencia como JSON. La salida de error indica las columnas usadas. Los archivos
pueden ocupar %1 MiB en total.</translation>
    </message>
    <message>
        <source>Names, or numbers from 1 (default: from the header, else in this order).</source>
        <translation>Nombres, o números desde 1 (por defecto: según la cabecera; si no, en este orden).</translation>
    </message>
    <message>
        <source>Without a column of sizes: one for each file or block, in their order (default: from names such as L128.dat).</source>
        <translation>Sin columna de tamaños: uno por archivo o bloque, en su orden (por defecto: de nombres como L128.dat).</translation>
    </message>
    <message>
        <source>point or comma, where a number such as 1,024 is ambiguous.</source>
        <translation>point (punto) o comma (coma), cuando un número como 1,024 es ambiguo.</translation>
    </message>
    <message>
        <source>Y·SIZE^X is what crosses and collapses: a number, or free (default: free).</source>
        <translation>Y·SIZE^X es lo que se cruza y colapsa: un número, o free (por defecto: free).</translation>
    </message>
    <message>
        <source>Use only these values of X; one end may be left open.</source>
        <translation>Usa solo estos valores de X; un extremo puede quedar abierto.</translation>
    </message>
    <message>
        <source>Leave these sizes out.</source>
        <translation>Omite estos tamaños.</translation>
    </message>
    <message>
        <source>A study or a scan to open, or tables to fit.</source>
        <translation>Un estudio o un escaneo que abrir, o tablas que ajustar.</translation>
    </message>
    <message>
        <source>The window opens one study at a time, or several tables.</source>
        <translation>La ventana abre un estudio cada vez, o varias tablas.</translation>
    </message>
    <message>
        <source>Studies, scans and tables</source>
        <translation>Estudios, escaneos y tablas</translation>
    </message>
    <message>
        <source>Studies and scans</source>
        <translation>Estudios y escaneos</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tablas</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Its name gives the size %1 and its text the size %2.</source>
        <translation>Su nombre indica el tamaño %1 y su texto el tamaño %2.</translation>
    </message>
    <message>
        <source>size %1 from the name</source>
        <translation>tamaño %1 según el nombre</translation>
    </message>
    <message>
        <source>No column, no comment such as “# L = 128” and no file name such as L128.dat tells the size.</source>
        <translation>Ninguna columna, ningún comentario como «# L = 128» ni un nombre de archivo como L128.dat indica el tamaño.</translation>
    </message>
    <message>
        <source>sizes from the text above the rows</source>
        <translation>tamaños según el texto sobre las filas</translation>
    </message>
    <message>
        <source>Give one size for each file (%1) or for each block of rows (%2), not %3. A table with a column of sizes needs none.</source>
        <translation>Indique un tamaño por archivo (%1) o por bloque de filas (%2), no %3. Una tabla con columna de tamaños no necesita ninguno.</translation>
    </message>
    <message>
        <source>The sizes go with the files in their order, and the names give %1.</source>
        <translation>Los tamaños corresponden a los archivos en su orden, y los nombres dan %1.</translation>
    </message>
    <message>
        <source>size %1 as given</source>
        <translation>tamaño %1 según lo indicado</translation>
    </message>
    <message>
        <source>Name the columns as SIZE,X,Y,ERROR, by their names or their numbers from 1.</source>
        <translation>Indique las columnas como SIZE,X,Y,ERROR, por sus nombres o sus números desde 1.</translation>
    </message>
    <message>
        <source>The size could be in any of the columns %1.</source>
        <translation>El tamaño podría estar en cualquiera de las columnas %1.</translation>
    </message>
    <message>
        <source>It has too few columns of numbers for X and Y.</source>
        <translation>Tiene muy pocas columnas de números para X e Y.</translation>
    </message>
    <message>
        <source>Column %1 could be X or count the rows.</source>
        <translation>La columna %1 podría ser X o contar las filas.</translation>
    </message>
    <message>
        <source>Y could be in any of the columns %1.</source>
        <translation>Y podría estar en cualquiera de las columnas %1.</translation>
    </message>
    <message>
        <source>X could be in any of the columns %1.</source>
        <translation>X podría estar en cualquiera de las columnas %1.</translation>
    </message>
    <message>
        <source>The error could be in any of the columns %1.</source>
        <translation>El error podría estar en cualquiera de las columnas %1.</translation>
    </message>
    <message>
        <source>Column %1 is negative or too large to be the error of column %2.</source>
        <translation>La columna %1 es negativa o demasiado grande para ser el error de la columna %2.</translation>
    </message>
    <message>
        <source>In line %1, the commas may be decimal marks as well as separators. If so, save the table with semicolons between the cells.</source>
        <translation>En la línea %1, las comas pueden ser a la vez decimales y separadores. Si es así, guarde la tabla con punto y coma entre las celdas.</translation>
    </message>
    <message>
        <source>Several columns are called %1.</source>
        <translation>Varias columnas se llaman %1.</translation>
    </message>
    <message>
        <source>It has no column %1. Its columns are %2.</source>
        <translation>No tiene ninguna columna %1. Sus columnas son %2.</translation>
    </message>
    <message>
        <source>Column %1 is named twice.</source>
        <translation>La columna %1 se indica dos veces.</translation>
    </message>
    <message>
        <source>Column %1 holds no numbers.</source>
        <translation>La columna %1 no contiene números.</translation>
    </message>
    <message>
        <source>The names in line %1 do not match the %2 columns below them.</source>
        <translation>Los nombres de la línea %1 no corresponden a las %2 columnas de debajo.</translation>
    </message>
    <message>
        <source>These curves come from growth, whose cut-offs are not sizes of a system. Open the study itself, or give it to “lrperc-cli analyze”.</source>
        <translation>Estas curvas proceden del crecimiento, cuyos cortes no son tamaños de un sistema. Abra el propio estudio o páselo a «lrperc-cli analyze».</translation>
    </message>
    <message>
        <source>In line %1, %2 changes from %3 to %4, and one fit takes one system. Keep the rows of one value, or give a scan to “lrperc-cli analyze”.</source>
        <translation>En la línea %1, %2 cambia de %3 a %4, y un ajuste admite un solo sistema. Conserve las filas de un valor o pase un escaneo a «lrperc-cli analyze».</translation>
    </message>
    <message>
        <source>This table of lrperc holds results, not curves. Export the curves instead.</source>
        <translation>Esta tabla de lrperc contiene resultados, no curvas. Exporte las curvas.</translation>
    </message>
    <message>
        <source>It has more than the limit of %1 cells.</source>
        <translation>Supera el límite de %1 celdas.</translation>
    </message>
    <message>
        <source>It has no rows of numbers. A table needs a line for each point, with commas, semicolons, tabs or spaces between the numbers.</source>
        <translation>No tiene filas de números. Una tabla necesita una línea por punto, con comas, punto y coma, tabuladores o espacios entre los números.</translation>
    </message>
    <message>
        <source>Line %1 has %2 cells where the others have %3. Write NaN for a missing value, and put # before a line that is no data. Decimal commas need semicolons, tabs or spaces between the cells.</source>
        <translation>La línea %1 tiene %2 celdas y las demás tienen %3. Escriba NaN donde falte un valor y ponga # ante una línea que no sea de datos. Las comas decimales requieren punto y coma, tabuladores o espacios entre las celdas.</translation>
    </message>
    <message>
        <source>Line %1 begins a table with other columns. Give each table a file of its own.</source>
        <translation>En la línea %1 empieza una tabla con otras columnas. Ponga cada tabla en su propio archivo.</translation>
    </message>
    <message>
        <source>In line %1, %2 is not a number that can be used. Mend it, or put # before the line.</source>
        <translation>En la línea %1, %2 no es un número utilizable. Corríjalo o ponga # ante la línea.</translation>
    </message>
    <message>
        <source>In line %1, %2 may have decimals or a thousands separator. Choose the decimal mark: point or comma.</source>
        <translation>En la línea %1, %2 puede tener decimales o un separador de miles. Elija el signo decimal: punto (point) o coma (comma).</translation>
    </message>
    <message>
        <source>%1 is not of the form SIZE,X,Y,ERROR, such as L,T,U,U_err or 1,2,5,6. Write - for a size or an error that has no column.</source>
        <translation>%1 no tiene la forma SIZE,X,Y,ERROR, como L,T,U,U_err o 1,2,5,6. Escriba - para un tamaño o un error sin columna.</translation>
    </message>
    <message>
        <source>%1 is not of the form MIN:MAX with MIN below MAX, such as 0.58:0.61.</source>
        <translation>%1 no tiene la forma MIN:MAX con MIN menor que MAX, como 0.58:0.61.</translation>
    </message>
    <message>
        <source>It is not a text file. Save a workbook as CSV, and unpack an archive.</source>
        <translation>No es un archivo de texto. Guarde los libros de cálculo como CSV y descomprima los archivos comprimidos.</translation>
    </message>
    <message>
        <source>It has more than the limit of %1 lines.</source>
        <translation>Supera el límite de %1 líneas.</translation>
    </message>
    <message>
        <source>It has more than the limit of %1 columns.</source>
        <translation>Supera el límite de %1 columnas.</translation>
    </message>
    <message>
        <source>%1: rows of one size and one X differ in column %2, and were pooled. If it is a parameter, keep the rows of one value.</source>
        <translation>%1: hay filas del mismo tamaño y la misma X que difieren en la columna %2, y se han combinado. Si es un parámetro, conserve las filas de un valor.</translation>
    </message>
    <message>
        <source>%1: lines of text were skipped: %2.</source>
        <translation>%1: se han saltado líneas de texto: %2.</translation>
    </message>
    <message>
        <source>No value of X lies in this range.</source>
        <translation>Ningún valor de X está en este intervalo.</translation>
    </message>
    <message>
        <source>No row has numbers for both X and Y.</source>
        <translation>Ninguna fila tiene números para X y para Y.</translation>
    </message>
    <message>
        <source>The tables have no size %1. Their sizes are %2.</source>
        <translation>Las tablas no tienen el tamaño %1. Sus tamaños son %2.</translation>
    </message>
    <message>
        <source>Exact copies of other rows were left out: %1.</source>
        <translation>Se han omitido copias exactas de otras filas: %1.</translation>
    </message>
    <message>
        <source>The table tells its sizes itself. To use only some, exclude the others.</source>
        <translation>La tabla ya indica sus tamaños. Para usar solo algunos, omita los demás.</translation>
    </message>
    <message>
        <source>size from column %1</source>
        <translation>tamaño de la columna %1</translation>
    </message>
    <message>
        <source>Give the sizes, one for each file or for each block of rows.</source>
        <translation>Indique los tamaños, uno por archivo o por bloque de filas.</translation>
    </message>
    <message>
        <source>error from column %1</source>
        <translation>error de la columna %1</translation>
    </message>
    <message>
        <source>no column of errors</source>
        <translation>sin columna de errores</translation>
    </message>
    <message>
        <source>%1, lines %2 to %3: %4, X from column %5, Y from column %6, %7.</source>
        <translation>%1, líneas %2 a %3: %4, X de la columna %5, Y de la columna %6, %7.</translation>
    </message>
    <message>
        <source>In line %1 the error is negative. Mend the line, or name the columns as SIZE,X,Y,ERROR.</source>
        <translation>En la línea %1 el error es negativo. Corrija la línea o indique las columnas como SIZE,X,Y,ERROR.</translation>
    </message>
    <message>
        <source>The tables have more than the limit of %1 points.</source>
        <translation>Las tablas superan el límite de %1 puntos.</translation>
    </message>
    <message>
        <source>%1: lines that lack X or Y were left out: %2.</source>
        <translation>%1: se han omitido líneas sin X o sin Y: %2.</translation>
    </message>
    <message>
        <source>%1: lines that lack an error get one from the scatter of the points: %2.</source>
        <translation>%1: las líneas sin error reciben uno a partir de la dispersión de los puntos: %2.</translation>
    </message>
    <message>
        <source>There are more than the limit of %1 sizes. Is the right column taken for the size?</source>
        <translation>Se supera el límite de %1 tamaños. ¿Se toma la columna correcta como tamaño?</translation>
    </message>
    <message>
        <source>There are more than the limit of %1 files.</source>
        <translation>Se supera el límite de %1 archivos.</translation>
    </message>
    <message>
        <source>%1 is a study or other JSON, not a table. Open a study by itself, or give it to “lrperc-cli analyze”.</source>
        <translation>%1 es un estudio u otro JSON, no una tabla. Abra un estudio por separado o páselo a «lrperc-cli analyze».</translation>
    </message>
    <message>
        <source>Together the files are larger than the limit of %1 MiB.</source>
        <translation>Juntos, los archivos superan el límite de %1 MiB.</translation>
    </message>
    <message>
        <source>A collapse needs the critical point and 1/ν.</source>
        <translation>Un colapso de datos necesita el punto crítico y 1/ν.</translation>
    </message>
    <message>
        <source>A backslash must be written twice to be shown.</source>
        <translation>Una barra invertida debe escribirse dos veces para que se muestre.</translation>
    </message>
    <message>
        <source>The text has a control character, since JSON reads the %1 of %2 as one.</source>
        <translation>El texto contiene un carácter de control, porque JSON lee así el %1 de %2.</translation>
    </message>
    <message>
        <source>If you meant a line break or a tab, put a space after the %1.</source>
        <translation>Si quería un salto de línea o un tabulador, ponga un espacio después de %1.</translation>
    </message>
    <message>
        <source>Lessons have no LaTeX, so replace %1 with plain characters, as in 1/ν, C_c or N^{−σ}.</source>
        <translation>Las lecciones no admiten LaTeX, así que sustituya %1 por caracteres normales, como en 1/ν, C_c o N^{−σ}.</translation>
    </message>
    <message>
        <source>Lessons have no LaTeX, so type %1 in place of %2.</source>
        <translation>Las lecciones no admiten LaTeX, así que escriba %1 en lugar de %2.</translation>
    </message>
    <message>
        <source>About %1 steps would fit.</source>
        <translation>Cabrían unos %1 pasos.</translation>
    </message>
    <message>
        <source>The time ran out during the first realizations. Give more time, or smaller sizes.</source>
        <translation>El tiempo se agotó durante las primeras realizaciones. Indique más tiempo o tamaños menores.</translation>
    </message>
    <message>
        <source>There is no transition to be found here, so more time would find nothing. --realizations adds data all the same.</source>
        <translation>Aquí no se puede encontrar ninguna transición, así que más tiempo no encontraría nada. --realizations añade datos de todos modos.</translation>
    </message>
    <message>
        <source>The chain&apos;s ends cut runs of neighbours short, so the curves as drawn cross below the threshold, or not at all. The analysis corrects for this.</source>
        <translation>Los extremos de la cadena acortan los tramos de vecinos, así que las curvas dibujadas se cruzan por debajo del umbral o no se cruzan. El análisis lo corrige.</translation>
    </message>
    <message>
        <source>The curves do not cross: for these sizes the whole window lies below the transition. Move it above %1 = %2.</source>
        <translation>Las curvas no se cruzan: con estos tamaños todo el intervalo está por debajo de la transición. Muévalo por encima de %1 = %2.</translation>
    </message>
    <message>
        <source>The curves do not cross: for these sizes the whole window lies above the transition. Move it below %1 = %2.</source>
        <translation>Las curvas no se cruzan: con estos tamaños todo el intervalo está por encima de la transición. Muévalo por debajo de %1 = %2.</translation>
    </message>
    <message>
        <source>The image could not be encoded as PNG. Memory may have run out.</source>
        <translation>No se pudo codificar la imagen como PNG. Puede que se haya agotado la memoria.</translation>
    </message>
    <message>
        <source>%1 was not written, since the export came out empty.</source>
        <translation>No se escribió %1, porque la exportación resultó vacía.</translation>
    </message>
    <message>
        <source>The errors given are too small for the scatter of the points, so they were multiplied by up to %1, depending on the size.</source>
        <translation>Los errores dados son demasiado pequeños para la dispersión de los puntos, así que se han multiplicado por hasta %1, según el tamaño.</translation>
    </message>
    <message>
        <source>These sizes were not fitted, since they do not scale with the larger ones or have too few points near the transition: %1.</source>
        <translation>Estos tamaños no se han ajustado, porque no escalan con los mayores o tienen muy pocos puntos cerca de la transición: %1.</translation>
    </message>
    <message>
        <source>The curves cross clearly, but they give 1/ν only roughly. Larger sizes would improve it.</source>
        <translation>Las curvas se cruzan con claridad, pero solo dan 1/ν de forma aproximada. Tamaños mayores lo mejorarían.</translation>
    </message>
    <message>
        <source>The curves stop steepening, as at a crossover, so these sizes show no transition. Their slope grows with the exponent %1 from size %2 to %3, but only with %4 from size %5 to %6.</source>
        <translation>Las curvas dejan de empinarse, como en un crossover, así que estos tamaños no muestran una transición. Su pendiente crece con el exponente %1 del tamaño %2 al %3, pero solo con %4 del tamaño %5 al %6.</translation>
    </message>
    <message>
        <source>The transition may lie near %1, where the data end. Add points beyond it.</source>
        <translation>La transición puede estar cerca de %1, donde terminan los datos. Añada puntos más allá.</translation>
    </message>
    <message>
        <source>Use larger sizes, smaller errors or more points on both sides of the transition.</source>
        <translation>Use tamaños mayores, errores menores o más puntos a ambos lados de la transición.</translation>
    </message>
    <message>
        <source>Use larger sizes, smaller errors or more points on both sides of the transition, or give the power.</source>
        <translation>Use tamaños mayores, errores menores o más puntos a ambos lados de la transición, o indique la potencia.</translation>
    </message>
    <message>
        <source>Noise and the drift with size hide whether there is a transition, and where.</source>
        <translation>El ruido y la deriva con el tamaño ocultan si hay una transición y dónde.</translation>
    </message>
    <message>
        <source>The curves of the sizes %1 and %2 cross between %3 and %4.</source>
        <translation>Las curvas de los tamaños %1 y %2 se cruzan entre %3 y %4.</translation>
    </message>
    <message>
        <source>The largest size, %1, has too few points near the transition. Add some between %2 and %3, or exclude that size.</source>
        <translation>El tamaño mayor, %1, tiene muy pocos puntos cerca de la transición. Añada algunos entre %2 y %3, o excluya ese tamaño.</translation>
    </message>
    <message>
        <source>A fit needs %1 points near the transition, and there are %2. Add points around %3.</source>
        <translation>Un ajuste necesita %1 puntos cerca de la transición, y hay %2. Añada puntos en torno a %3.</translation>
    </message>
    <message>
        <source>No collapse describes these curves. Small even and odd sizes often differ: keep one kind, or use larger sizes.</source>
        <translation>Ningún colapso describe estas curvas. Los tamaños pequeños pares e impares suelen diferir: conserve solo unos, o use tamaños mayores.</translation>
    </message>
    <message>
        <source>No collapse describes these curves. The sizes may be too small, the points near the transition too few, or the transition may not follow a power law.</source>
        <translation>Ningún colapso describe estas curvas. Puede que los tamaños sean demasiado pequeños, que haya muy pocos puntos cerca de la transición o que esta no siga una ley de potencias.</translation>
    </message>
    <message>
        <source>The curves cross as they stand, but not under the power %1 that collapses them.</source>
        <translation>Las curvas se cruzan tal como están, pero no con la potencia %1 que las hace colapsar.</translation>
    </message>
    <message>
        <source>The curves of the sizes %1 collapse around %2; the error covers the noise and the drift with size.</source>
        <translation>Las curvas de los tamaños %1 colapsan en torno a %2; el error cubre el ruido y la deriva con el tamaño.</translation>
    </message>
    <message>
        <source>The power could not be fitted. It is taken as 0, since the curves cross as they stand; give it if it is another.</source>
        <translation>No se ha podido ajustar la potencia. Se toma como 0, porque las curvas se cruzan tal como están; indíquela si es otra.</translation>
    </message>
    <message>
        <source>The point of size %1 at X = %2 is left out, since its error is far larger than those of its neighbours.</source>
        <translation>Se omite el punto del tamaño %1 en X = %2, porque su error es mucho mayor que los de sus vecinos.</translation>
    </message>
    <message>
        <source>The point of size %1 at X = %2 is left out, since it lies far off the curve through its neighbours.</source>
        <translation>Se omite el punto del tamaño %1 en X = %2, porque queda lejos de la curva que pasa por sus vecinos.</translation>
    </message>
    <message>
        <source>Line %1 seems to give X for each column, with a row for each size below it. Transpose the table, so that each size has a column.</source>
        <translation>La línea %1 parece dar X para cada columna, con una fila por tamaño debajo. Transponga la tabla para que cada tamaño tenga una columna.</translation>
    </message>
    <message>
        <source>In line %1, %2 in column %3 is no size, which is a whole number from 2 up. Mend the line, or name the columns as SIZE,X,Y,ERROR, with - for a size that has no column.</source>
        <translation>En la línea %1, %2 en la columna %3 no es un tamaño, que es un número entero desde 2. Corrija la línea o indique las columnas como SIZE,X,Y,ERROR, con - para un tamaño sin columna.</translation>
    </message>
    <message>
        <source>Line %1 holds NUL bytes, which a crash or a full disk leaves in a file. Delete them, and check the rows beside them.</source>
        <translation>La línea %1 contiene bytes NUL, que un fallo o un disco lleno dejan en un archivo. Bórrelos y revise las filas contiguas.</translation>
    </message>
    <message>
        <source>Column %1 is not used, since cells such as %2 cannot be read as numbers.</source>
        <translation>No se usa la columna %1, porque celdas como %2 no se pueden leer como números.</translation>
    </message>
    <message>
        <source>%1: rows that are marked as comments were left out: %2.</source>
        <translation>%1: se han omitido filas marcadas como comentarios: %2.</translation>
    </message>
    <message>
        <source>Column %1 gives the size within a text, as in %2. Keep only the number there.</source>
        <translation>La columna %1 da el tamaño dentro de un texto, como en %2. Deje allí solo el número.</translation>
    </message>
    <message>
        <source>Columns of numbers that are not used: %1.</source>
        <translation>Columnas de números que no se usan: %1.</translation>
    </message>
    <message>
        <source>There is no header, so Y is taken from column %1, and these columns are not used: %2. Name the columns to choose others.</source>
        <translation>No hay cabecera, así que Y se toma de la columna %1 y estas columnas no se usan: %2. Indique las columnas para elegir otras.</translation>
    </message>
    <message>
        <source>Column %1 is taken as the error of Y as it stands, and is not divided by the root of column %2.</source>
        <translation>La columna %1 se toma tal cual como error de Y, y no se divide por la raíz de la columna %2.</translation>
    </message>
    <message>
        <source>The sign ± or +- is not counted as a column, so the error after the first one is column %1, and column %2 is a later number. Check the numbers of the columns.</source>
        <translation>El signo ± o +- no cuenta como columna, así que el error tras el primero es la columna %1, y la columna %2 es un número posterior. Revise los números de las columnas.</translation>
    </message>
    <message>
        <source>error from the cells of Y</source>
        <translation>error de las celdas de Y</translation>
    </message>
    <message>
        <source>divided by the trials in column %1, with a binomial error</source>
        <translation>dividida por los intentos de la columna %1, con error binomial</translation>
    </message>
    <message>
        <source>error from column %1 divided by the root of column %2</source>
        <translation>error de la columna %1 dividido por la raíz de la columna %2</translation>
    </message>
    <message>
        <source>Prints the parameters and estimates of all runs and pins of the files in one table.</source>
        <translation>Imprime en una tabla los parámetros y las estimaciones de todas las ejecuciones de los archivos, incluidas las fijadas.</translation>
    </message>
    <message>
        <source>text for the summary, else csv</source>
        <translation>text para summary; si no, csv</translation>
    </message>
    <message>
        <source>%1, or command for the lines that reproduce the file (default: csv).</source>
        <translation>%1, o command para las órdenes que reproducen el archivo (por defecto: csv).</translation>
    </message>
    <message>
        <source>The measurement “%1” does not apply to the model “%2”.</source>
        <translation>La medición «%1» no se aplica al modelo «%2».</translation>
    </message>
    <message>
        <source>Name what to measure. Choose one of: %1.</source>
        <translation>Indique qué medir. Elija entre: %1.</translation>
    </message>
    <message>
        <source>Looking for the threshold</source>
        <translation>Buscando el umbral</translation>
    </message>
    <message>
        <source>Measuring at the threshold, %1 = %2.</source>
        <translation>Se mide en el umbral, %1 = %2.</translation>
    </message>
    <message>
        <source>No threshold was found to measure at, so give a value.</source>
        <translation>No se encontró un umbral en el que medir; indique un valor.</translation>
    </message>
    <message>
        <source>Point %1 of %2: %3 realizations</source>
        <translation>Punto %1 de %2: %3 realizaciones</translation>
    </message>
    <message>
        <source>The time ran out after %1 of %2 points. Give more time, smaller sizes or a shorter grid.</source>
        <translation>El tiempo se agotó tras %1 de %2 puntos. Indique más tiempo, tamaños menores o una malla más corta.</translation>
    </message>
    <message>
        <source>Measurements need whole systems, which this method does not make. Leave this option out.</source>
        <translation>Las mediciones necesitan sistemas enteros, que este método no genera. Omita esta opción.</translation>
    </message>
    <message>
        <source>Measures KIND for every size and grid point, or at the threshold if --grid is not
given. It stops at the first of --realizations and --seconds; with neither, at
10000 realizations or 10 seconds. KIND is one of:</source>
        <translation>Mide KIND para cada tamaño y punto de la malla, o en el umbral si falta --grid.
Se detiene en el primer límite entre --realizations y --seconds; sin ninguno, a
las 10000 realizaciones o a los 10 segundos. KIND es uno de:</translation>
    </message>
    <message>
        <source>One of %1 (default: %2).</source>
        <translation>Uno de %1 (por defecto: %2).</translation>
    </message>
    <message>
        <source>In a file of several runs, take that of this method (default: the one shown when it was saved).</source>
        <translation>En un archivo con varias ejecuciones, tomar la de este método (por defecto: la que se mostraba al guardar).</translation>
    </message>
    <message>
        <source>Take the study or the scan of such a file.</source>
        <translation>Tomar el estudio (study) o el escaneo (scan) de un archivo así.</translation>
    </message>
    <message>
        <source>Take the run of this model.</source>
        <translation>Tomar la ejecución de este modelo.</translation>
    </message>
    <message>
        <source>%1 has no such run. It holds:</source>
        <translation>%1 no tiene esa ejecución. Contiene:</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algoritmo</translation>
    </message>
    <message>
        <source>How all bonds are drawn without visiting every pair.</source>
        <translation>Cómo se sortean todos los enlaces sin visitar cada par.</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Clústeres</translation>
    </message>
    <message>
        <source>How cluster sizes and bond lengths are distributed.</source>
        <translation>Cómo se distribuyen los tamaños de clúster y las longitudes de enlace.</translation>
    </message>
    <message>
        <source>Collapse</source>
        <translation>Colapso</translation>
    </message>
    <message>
        <source>With the right threshold and exponents, all sizes fall on one curve.</source>
        <translation>Con el umbral y los exponentes correctos, todos los tamaños caen en una curva.</translation>
    </message>
    <message>
        <source>Upper plot</source>
        <translation>Gráfica superior</translation>
    </message>
    <message>
        <source>Left plot</source>
        <translation>Gráfica izquierda</translation>
    </message>
    <message>
        <source>Lower plot</source>
        <translation>Gráfica inferior</translation>
    </message>
    <message>
        <source>Right plot</source>
        <translation>Gráfica derecha</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curvas</translation>
    </message>
    <message>
        <source>One realization, and the curves whose crossing is the threshold.</source>
        <translation>Una realización, y las curvas cuyo cruce es el umbral.</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Deriva</translation>
    </message>
    <message>
        <source>How the crossings move as the sizes grow.</source>
        <translation>Cómo se mueven los cruces al crecer los tamaños.</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>Crecimiento</translation>
    </message>
    <message>
        <source>A second way to the threshold: single clusters grow on an endless chain.</source>
        <translation>Otro camino al umbral: crecen clústeres sueltos en una cadena sin fin.</translation>
    </message>
    <message>
        <source>Growth applies only to the percolation chain. This model uses the crossings.</source>
        <translation>El crecimiento solo vale para la cadena de percolación. Este modelo usa los cruces.</translation>
    </message>
    <message>
        <source>Largest cluster</source>
        <translation>Clúster más grande</translation>
    </message>
    <message>
        <source>How the largest cluster grows from almost nothing to almost everything.</source>
        <translation>Cómo crece el clúster más grande de casi nada a casi todo.</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Gráfica</translation>
    </message>
    <message>
        <source>Both plots</source>
        <translation>Ambas gráficas</translation>
    </message>
    <message>
        <source>Phase diagram</source>
        <translation>Diagrama de fases</translation>
    </message>
    <message>
        <source>The threshold and the exponents against σ.</source>
        <translation>El umbral y los exponentes frente a σ.</translation>
    </message>
    <message>
        <source>The number of bonds of length r for each site.</source>
        <translation>El número de enlaces de longitud r por sitio.</translation>
    </message>
    <message>
        <source>The number of clusters of size s for each site.</source>
        <translation>El número de clústeres de tamaño s por sitio.</translation>
    </message>
    <message>
        <source>Together they need more than %1 pins. Unpin some runs in the window, and save again.</source>
        <translation>Juntos necesitan más de %1 ejecuciones fijadas. Suelte algunas en la ventana y guarde de nuevo.</translation>
    </message>
    <message>
        <source>The studies of one file must have the same model and parameters.</source>
        <translation>Los estudios de un archivo deben tener el mismo modelo y los mismos parámetros.</translation>
    </message>
    <message>
        <source>The run %1 of %2 cannot be pooled, and is kept as a pin. %3</source>
        <translation>La ejecución %1 de %2 no se puede reunir y se conserva fijada. %3</translation>
    </message>
    <message>
        <source>%1 can stand only at the top of the file.</source>
        <translation>%1 solo puede estar en el nivel superior del archivo.</translation>
    </message>
    <message>
        <source>%1 is a second study by one method, or a second scan of one model.</source>
        <translation>%1 es un segundo estudio con el mismo método, o un segundo escaneo del mismo modelo.</translation>
    </message>
    <message>
        <source>present study</source>
        <translation>estudio actual</translation>
    </message>
    <message>
        <source>present study, %1</source>
        <translation>estudio actual, %1</translation>
    </message>
    <message>
        <source>Another program has %1 open, so this work is kept in %2.</source>
        <translation>Otro programa tiene abierto %1, así que este trabajo se guarda en %2.</translation>
    </message>
    <message>
        <source>The value must be true or false.</source>
        <translation>El valor debe ser true o false.</translation>
    </message>
    <message>
        <source>The value must be a number from %1 to %2.</source>
        <translation>El valor debe ser un número de %1 a %2.</translation>
    </message>
    <message>
        <source>A link has the limits of a lesson.</source>
        <translation>Un enlace web tiene los límites de una lección.</translation>
    </message>
    <message>
        <source>%1 is not valid percent-encoding. The link may have been cut off.</source>
        <translation>%1 no es una codificación porcentual válida. Puede que el enlace web esté cortado.</translation>
    </message>
    <message>
        <source>%1 is not text in UTF-8.</source>
        <translation>%1 no es texto en UTF-8.</translation>
    </message>
    <message>
        <source>The link has %1 characters, and the limit is %2.</source>
        <translation>El enlace web tiene %1 caracteres, y el límite es %2.</translation>
    </message>
    <message>
        <source>A link has no key %1. Its keys are %2.</source>
        <translation>Un enlace web no tiene la clave %1. Sus claves son %2.</translation>
    </message>
    <message>
        <source>The key %1 is given more than once.</source>
        <translation>La clave %1 aparece más de una vez.</translation>
    </message>
    <message>
        <source>The key %1 needs a value.</source>
        <translation>La clave %1 necesita un valor.</translation>
    </message>
    <message>
        <source>A lesson in a link may take up to %1 KiB, and %2 KiB when it is packed.</source>
        <translation>Una lección en un enlace web puede ocupar hasta %1 KiB, y %2 KiB comprimida.</translation>
    </message>
    <message>
        <source>The lesson is cut off or damaged. Copy the whole link again.</source>
        <translation>La lección está cortada o dañada. Copie de nuevo el enlace web completo.</translation>
    </message>
    <message>
        <source>A link cannot name a file. Open the lesson, and copy its link from the Edit menu.</source>
        <translation>Un enlace web no puede nombrar un archivo. Abra la lección y copie su enlace web desde el menú Editar.</translation>
    </message>
    <message>
        <source>It cannot be given together with a scan.</source>
        <translation>No se puede indicar junto con un escaneo.</translation>
    </message>
    <message>
        <source>A search in a link may run for at most %1 seconds.</source>
        <translation>Una búsqueda en un enlace web puede ejecutarse %1 segundos como máximo.</translation>
    </message>
    <message>
        <source>A link to open, which begins with https:// or http://.</source>
        <translation>Un enlace web que abrir, que empieza por https:// o http://.</translation>
    </message>
    <message>
        <source>The window opens one link at a time, and no file with it.</source>
        <translation>La ventana abre un solo enlace web cada vez, y ningún archivo con él.</translation>
    </message>
    <message>
        <source>It cannot be given together with a link.</source>
        <translation>No se puede indicar junto con un enlace web.</translation>
    </message>
    <message>
        <source>This link cannot be opened. %1</source>
        <translation>Este enlace web no se puede abrir. %1</translation>
    </message>
    <message>
        <source>This view does not fit into a link. %1</source>
        <translation>Esta vista no cabe en un enlace web. %1</translation>
    </message>
    <message>
        <source>Windows allows no name that holds one of &lt; &gt; : &quot; | ? *, that ends in a dot or a space, or that is a device&apos;s, such as CON, AUX or NUL</source>
        <translation>Windows no admite nombres que contengan uno de &lt; &gt; : &quot; | ? *, que terminen en punto o espacio, o que sean de un dispositivo, como CON, AUX o NUL</translation>
    </message>
    <message>
        <source>another program has it open. Close it there, or choose another name</source>
        <translation>otro programa lo tiene abierto. Ciérrelo allí o elija otro nombre</translation>
    </message>
    <message>
        <source>Continues FILE in place and prints its curves, or a scan&apos;s rows, as CSV.
--realizations is the new total for each size, earlier work included, and gives
the numbers of one uninterrupted run. --seconds is further time; for a scan,
for each σ. --error goes on until the threshold has that error. With none of
them it follows the limits that the file records, or else runs for 10 seconds.</source>
        <translation>Continúa FILE en el mismo archivo e imprime en CSV sus curvas, o las filas de un
escaneo. --realizations es el nuevo total por tamaño, incluido el trabajo previo,
y da los números de un cálculo ininterrumpido. --seconds es tiempo adicional; en
un escaneo, por cada σ. --error sigue hasta que el umbral tenga ese error. Sin
ninguna de ellas sigue con los límites que registra el archivo o, si no los hay,
durante 10 segundos.</translation>
    </message>
    <message>
        <source>Reaching this error will take about %1. --seconds sets a limit.</source>
        <translation>Alcanzar este error llevará alrededor de %1. --seconds fija un límite.</translation>
    </message>
    <message>
        <source>Brackets the transition, narrows the window, adds larger sizes and prints the
estimates as JSON. --sizes and --grid replace its own choices. Without a limit
it runs for 15 seconds. With --error it stops at that error, however long that
takes. With --realizations alone, a seed repeats its result.</source>
        <translation>Acota la transición, estrecha el intervalo, añade tamaños mayores e imprime las
estimaciones en JSON. --sizes y --grid sustituyen sus propias elecciones. Sin
límite dura 15 segundos. Con --error se detiene en ese error, tarde lo que tarde.
Con solo --realizations, una semilla repite su resultado.</translation>
    </message>
    <message>
        <source>Does what “critical” does for each σ and prints one CSV row for each.
--seconds, --realizations and --error are for each σ, not for the whole scan.
Without a limit each σ gets 5 seconds.</source>
        <translation>Hace lo que «critical» para cada σ e imprime una fila CSV por cada uno.
--seconds, --realizations y --error valen por cada σ, no para todo el escaneo.
Sin límite, cada σ recibe 5 segundos.</translation>
    </message>
    <message>
        <source>crossing; growth for single clusters on the infinite chain, whose --sizes are cut-offs; or, in a search or a scan, auto for the one that gives the threshold the smaller error (default: crossing).</source>
        <translation>crossing; growth para clústeres sueltos en la cadena infinita, donde --sizes son cortes; o, en una búsqueda o un escaneo, auto para el método que da al umbral el menor error (por defecto: crossing).</translation>
    </message>
    <message>
        <source>plain, or nested to redraw the chain&apos;s long bonds many times for each draw of the short ones (default: plain, but a search that is limited by time takes whichever pays).</source>
        <translation>plain, o nested para sortear los enlaces largos de la cadena muchas veces por cada sorteo de los cortos (por defecto: plain, pero una búsqueda limitada por tiempo toma el que convenga).</translation>
    </message>
    <message>
        <source>Stop once the error of the threshold is at most this, such as 1e-4 or 0.02%.</source>
        <translation>Detenerse cuando el error del umbral sea como máximo este, por ejemplo 1e-4 o 0.02%.</translation>
    </message>
    <message>
        <source>Only a search or a scan can choose its method, as the methods give different curves. Name a method, or leave this option out.</source>
        <translation>Solo una búsqueda o un escaneo puede elegir su método, porque los métodos dan curvas distintas. Indique un método u omita esta opción.</translation>
    </message>
    <message>
        <source>No threshold was found, so the error that was asked for was not reached.</source>
        <translation>No se encontró ningún umbral, así que no se alcanzó el error pedido.</translation>
    </message>
    <message>
        <source>The error is %1, and %2 is out of reach. Ask for a larger error, or use larger sizes.</source>
        <translation>El error es %1, y %2 está fuera de alcance. Pida un error mayor o use tamaños mayores.</translation>
    </message>
    <message>
        <source>The run reached its limit with an error of %1, where %2 was asked for.</source>
        <translation>El cálculo llegó a su límite con un error de %1, cuando se había pedido %2.</translation>
    </message>
    <message>
        <source>The error of %1 is below %2, but it rests on too few realizations to be trusted.</source>
        <translation>El error de %1 es menor que %2, pero se basa en demasiado pocas realizaciones para ser fiable.</translation>
    </message>
    <message>
        <source>There is nothing left to do for this error. A smaller --error, or --seconds, adds more.</source>
        <translation>No queda nada por hacer para este error. Un --error menor, o --seconds, añade más.</translation>
    </message>
    <message>
        <source>Nested sampling is for the crossings of the model “chain”, not for the model “%1” by the method “%2”. Leave this option out.</source>
        <translation>El muestreo anidado es para los cruces del modelo «chain», no para el modelo «%1» con el método «%2». Omita esta opción.</translation>
    </message>
    <message>
        <source>The error must be above 0, and as a percentage at most 100, not %1.</source>
        <translation>El error debe ser mayor que 0 y, como porcentaje, como máximo 100, no %1.</translation>
    </message>
    <message>
        <source>%1 is not an error such as 1e-4, or a percentage such as 0.02%.</source>
        <translation>%1 no es un error como 1e-4 ni un porcentaje como 0.02%.</translation>
    </message>
    <message>
        <source>One study has plain samples and the other nested ones, which have far less noise. They cannot be pooled. Run every part with the same --sampling, or set the two side by side with “lrperc-cli compare”.</source>
        <translation>Un estudio tiene muestras simples y el otro anidadas, que tienen mucho menos ruido. No se pueden combinar. Calcule cada parte con el mismo --sampling, o póngalos lado a lado con «lrperc-cli compare».</translation>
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
        <translation>Uso: lrperc-cli ORDEN [OPCIONES]
Simula la percolación de largo alcance en una cadena o en un plano, la cadena de
Ising de largo alcance y la percolación de enlaces o de sitios en la red cuadrada.

Órdenes:
%1
«lrperc-cli ORDEN --help» muestra las opciones de una orden; --version, la
versión. Los resultados van a la salida estándar. El estado de salida es 0 al
terminar, 2 si la entrada es errónea y 1 ante otro fallo o una interrupción.

Ejemplo: lrperc-cli critical --sigma 1/2 --seconds 5
</translation>
    </message>
    <message>
        <source>peak at %1 = %2</source>
        <translation>pico en %1 = %2</translation>
    </message>
    <message>
        <source>A measurement takes systems of up to %1 sites. Use smaller sizes.</source>
        <translation>Una medición admite sistemas de hasta %1 sitios. Use tamaños menores.</translation>
    </message>
    <message>
        <source>ν, β, γ, τ and the fractal dimension, from a search of 15 seconds.</source>
        <translation>ν, β, γ, τ y la dimensión fractal, de una búsqueda de 15 segundos.</translation>
    </message>
    <message>
        <source>Measure what the clusters look like, and print it as CSV.</source>
        <translation>Medir cómo son los clústeres e imprimirlo como CSV.</translation>
    </message>
    <message>
        <source>With --animate, follow an outbreak from this site or from one of the largest cluster, at the value of --grid or at the threshold.</source>
        <translation>Con --animate, seguir un brote desde este sitio o desde uno del clúster más grande, en el valor de --grid o en el umbral.</translation>
    </message>
    <message>
        <source>It can be given only together with --animate.</source>
        <translation>Solo puede darse junto con --animate.</translation>
    </message>
    <message>
        <source>An outbreak needs bonds that stay, which this model does not have.</source>
        <translation>Un brote necesita enlaces que permanezcan, y este modelo no los tiene.</translation>
    </message>
    <message>
        <source>An outbreak spreads at one value, such as 0.3, and not over a range.</source>
        <translation>Un brote se propaga con un solo valor, como 0.3, y no en un intervalo.</translation>
    </message>
    <message>
        <source>Exponents</source>
        <translation>Exponentes</translation>
    </message>
    <message>
        <source>The critical exponents beside their known values, and the fractal dimension.</source>
        <translation>Los exponentes críticos junto a sus valores conocidos, y la dimensión fractal.</translation>
    </message>
    <message>
        <source>Without the largest</source>
        <translation>Sin el más grande</translation>
    </message>
    <message>
        <source>How the other clusters grow until the giant one swallows them.</source>
        <translation>Cómo crecen los demás clústeres hasta que el gigante los absorbe.</translation>
    </message>
    <message>
        <source>Spanning</source>
        <translation>Atravesar</translation>
    </message>
    <message>
        <source>How often a cluster reaches from the top of the lattice to the bottom.</source>
        <translation>Con qué frecuencia un clúster llega de arriba abajo de la red.</translation>
    </message>
    <message>
        <source>Connectivity</source>
        <translation>Conectividad</translation>
    </message>
    <message>
        <source>How likely two sites are to be in one cluster, and what η means.</source>
        <translation>Qué probabilidad tienen dos sitios de estar en un mismo clúster, y qué significa η.</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>How few bonds lead from one site to another.</source>
        <translation>Qué pocos enlaces llevan de un sitio a otro.</translation>
    </message>
    <message>
        <source>Outbreak</source>
        <translation>Brote</translation>
    </message>
    <message>
        <source>How an epidemic spreads from one site along the bonds.</source>
        <translation>Cómo se propaga una epidemia desde un sitio a lo largo de los enlaces.</translation>
    </message>
    <message>
        <source>Where is the threshold?</source>
        <translation>¿Dónde está el umbral?</translation>
    </message>
    <message>
        <source>Several ways to find where a giant cluster first appears.</source>
        <translation>Varias formas de hallar dónde aparece por primera vez un clúster gigante.</translation>
    </message>
    <message>
        <source>How large?</source>
        <translation>¿Qué tamaño?</translation>
    </message>
    <message>
        <source>How large the largest cluster is, and all the others.</source>
        <translation>Qué tamaño tienen el clúster más grande y todos los demás.</translation>
    </message>
    <message>
        <source>How far?</source>
        <translation>¿Hasta dónde?</translation>
    </message>
    <message>
        <source>How far a cluster reaches, and how quickly an outbreak gets there.</source>
        <translation>Hasta dónde llega un clúster, y con qué rapidez llega allí un brote.</translation>
    </message>
    <message>
        <source>Which exponents?</source>
        <translation>¿Qué exponentes?</translation>
    </message>
    <message>
        <source>The power laws that hold near the threshold.</source>
        <translation>Las leyes de potencia que valen cerca del umbral.</translation>
    </message>
    <message>
        <source>What does σ do?</source>
        <translation>¿Qué hace σ?</translation>
    </message>
    <message>
        <source>How the range of the bonds changes the transition.</source>
        <translation>Cómo cambia la transición con el alcance de los enlaces.</translation>
    </message>
    <message>
        <source>How is it done?</source>
        <translation>¿Cómo se hace?</translation>
    </message>
    <message>
        <source>How the program draws a realization.</source>
        <translation>Cómo sortea el programa una realización.</translation>
    </message>
    <message>
        <source>The chance G that two sites r apart are in one cluster.</source>
        <translation>La probabilidad G de que dos sitios a distancia r estén en un clúster.</translation>
    </message>
    <message>
        <source>Are two sites r apart in one cluster?</source>
        <translation>¿Están en un mismo clúster dos sitios a distancia r?</translation>
    </message>
    <message>
        <source>G(r) is the chance that two sites r apart are in one cluster. At the threshold it is a straight line on these axes, whose slope 2 − d − η in d dimensions defines the exponent η. Above the threshold it levels off, since both sites may be in the giant cluster.</source>
        <translation>G(r) es la probabilidad de que dos sitios a distancia r estén en un mismo clúster. En el umbral es una recta en estos ejes, cuya pendiente 2 − d − η en d dimensiones define el exponente η. Por encima del umbral se aplana, pues ambos sitios pueden estar en el clúster gigante.</translation>
    </message>
    <message>
        <source>Below the threshold it bends to the steeper power law of a single bond, and never falls exponentially.</source>
        <translation>Por debajo del umbral se curva hacia la ley de potencia más empinada de un solo enlace, y nunca decae exponencialmente.</translation>
    </message>
    <message>
        <source>Below the threshold it falls exponentially.</source>
        <translation>Por debajo del umbral decae exponencialmente.</translation>
    </message>
    <message>
        <source>distance r</source>
        <translation>distancia r</translation>
    </message>
    <message>
        <source>connectivity G(r)</source>
        <translation>conectividad G(r)</translation>
    </message>
    <message>
        <source>at the threshold: slope %1 = %2, with η = %3</source>
        <translation>en el umbral: pendiente %1 = %2, con η = %3</translation>
    </message>
    <message>
        <source>below it: slope %1 = %2</source>
        <translation>por debajo: pendiente %1 = %2</translation>
    </message>
    <message>
        <source>The mean cluster size without the largest cluster.</source>
        <translation>El tamaño medio de clúster sin el clúster más grande.</translation>
    </message>
    <message>
        <source>How large the other clusters are</source>
        <translation>Qué tamaño tienen los demás clústeres</translation>
    </message>
    <message>
        <source>This is the mean cluster size S with the largest cluster left out. Clusters grow until the giant one swallows them, so the curve has a peak. In larger systems the peak is higher, and closer to the threshold.</source>
        <translation>Este es el tamaño medio de clúster S sin contar el más grande. Los clústeres crecen hasta que el gigante los absorbe, así que la curva tiene un pico. En sistemas mayores el pico es más alto y está más cerca del umbral.</translation>
    </message>
    <message>
        <source>S without the largest cluster</source>
        <translation>S sin el clúster más grande</translation>
    </message>
    <message>
        <source>slope %1 from %2 = %3 to %4</source>
        <translation>pendiente %1 de %2 = %3 a %4</translation>
    </message>
    <message>
        <source>The bonds D on the shortest path between connected sites r apart.</source>
        <translation>Los enlaces D del camino más corto entre sitios conectados a distancia r.</translation>
    </message>
    <message>
        <source>How many bonds lead to a site r away?</source>
        <translation>¿Cuántos enlaces llevan a un sitio a distancia r?</translation>
    </message>
    <message>
        <source>D(r) is the mean number of bonds on the shortest path between two connected sites r apart.</source>
        <translation>D(r) es el número medio de enlaces del camino más corto entre dos sitios conectados a distancia r.</translation>
    </message>
    <message>
        <source>Above the threshold, with σ below the dimension d, long bonds make a small world: D grows only as a power of ln r. At σ = d it grows as a power of r, and beyond that in proportion to r. On the chain, set p_1 = 1 to see those two.</source>
        <translation>Por encima del umbral, con σ menor que la dimensión d, los enlaces largos crean un mundo pequeño: D solo crece como una potencia de ln r. En σ = d crece como una potencia de r, y más allá en proporción a r. En la cadena, ponga p_1 = 1 para ver esos dos casos.</translation>
    </message>
    <message>
        <source>Above the threshold it grows in proportion to r. At the threshold it grows faster, since paths must wind round holes of every size.</source>
        <translation>Por encima del umbral crece en proporción a r. En el umbral crece más deprisa, pues los caminos deben rodear huecos de todos los tamaños.</translation>
    </message>
    <message>
        <source>shortest path D(r)</source>
        <translation>camino más corto D(r)</translation>
    </message>
    <message>
        <source>straight line, D = r</source>
        <translation>línea recta, D = r</translation>
    </message>
    <message>
        <source>small world, (ln r)^{%1}</source>
        <translation>mundo pequeño, (ln r)^{%1}</translation>
    </message>
    <message>
        <source>The new cases in generation t of an outbreak from a random site.</source>
        <translation>Los casos nuevos en la generación t de un brote desde un sitio al azar.</translation>
    </message>
    <message>
        <source>The average outbreak</source>
        <translation>El brote medio</translation>
    </message>
    <message>
        <source>These are the new cases in each generation, averaged over many realizations and over the site at which the outbreak begins. Below the threshold they die away, and above it they grow until the giant cluster is used up.</source>
        <translation>Estos son los casos nuevos de cada generación, promediados sobre muchas realizaciones y sobre el sitio en que empieza el brote. Por debajo del umbral se extinguen, y por encima crecen hasta agotar el clúster gigante.</translation>
    </message>
    <message>
        <source>generation t</source>
        <translation>generación t</translation>
    </message>
    <message>
        <source>new cases</source>
        <translation>casos nuevos</translation>
    </message>
    <message>
        <source>The chance that a cluster has a site in every row of a lattice.</source>
        <translation>La probabilidad de que un clúster tenga un sitio en cada fila de una red.</translation>
    </message>
    <message>
        <source>How often a cluster spans the lattice</source>
        <translation>Con qué frecuencia un clúster cruza la red</translation>
    </message>
    <message>
        <source>A cluster spans if it has a site in every row. The larger the lattice, the more the curve looks like a step at the threshold, and so the curves of all sizes cross there.</source>
        <translation>Un clúster cruza la red si tiene un sitio en cada fila. Cuanto mayor es la red, más se parece la curva a un escalón en el umbral, y por eso las curvas de todos los tamaños se cortan allí.</translation>
    </message>
    <message>
        <source>spanning probability</source>
        <translation>probabilidad de cruzar la red</translation>
    </message>
    <message>
        <source>correlation length ∼ %1^{−ν}</source>
        <translation>longitud de correlación ∼ %1^{−ν}</translation>
    </message>
    <message>
        <source>measured: slopes of the curves</source>
        <translation>medido: pendientes de las curvas</translation>
    </message>
    <message>
        <source>magnetization ∼ %1^β</source>
        <translation>magnetización ∼ %1^β</translation>
    </message>
    <message>
        <source>giant cluster&apos;s share ∼ %1^β</source>
        <translation>fracción del clúster gigante ∼ %1^β</translation>
    </message>
    <message>
        <source>follows: %1</source>
        <translation>se deduce: %1</translation>
    </message>
    <message>
        <source>susceptibility ∼ %1^{−γ}</source>
        <translation>susceptibilidad ∼ %1^{−γ}</translation>
    </message>
    <message>
        <source>mean cluster size ∼ %1^{−γ}</source>
        <translation>tamaño medio de clúster ∼ %1^{−γ}</translation>
    </message>
    <message>
        <source>clusters of size s ∼ s^{−τ}</source>
        <translation>clústeres de tamaño s ∼ s^{−τ}</translation>
    </message>
    <message>
        <source>largest cluster ∼ %1 to the power d_f</source>
        <translation>clúster más grande ∼ %1 elevado a d_f</translation>
    </message>
    <message>
        <source>measured: largest cluster</source>
        <translation>medido: clúster más grande</translation>
    </message>
    <message>
        <source>withheld</source>
        <translation>no se da</translation>
    </message>
    <message>
        <source>The exponents appear once the threshold is found.</source>
        <translation>Los exponentes aparecen cuando se halla el umbral.</translation>
    </message>
    <message>
        <source>Exponents are estimated only under the system&apos;s own power of the size.</source>
        <translation>Los exponentes solo se estiman con la potencia del tamaño propia del sistema.</translation>
    </message>
    <message>
        <source>The largest cluster is not measured here, so d_f is withheld, and β and τ with it.</source>
        <translation>Aquí no se mide el clúster más grande, así que no se da d_f, ni tampoco β y τ.</translation>
    </message>
    <message>
        <source>In mean field hyperscaling fails: the largest cluster has no fractal dimension from which β and τ would follow.</source>
        <translation>En campo medio falla el hiperescalado: el clúster más grande no tiene una dimensión fractal de la que se deduzcan β y τ.</translation>
    </message>
    <message>
        <source>γ needs η, which is not measured here.</source>
        <translation>γ necesita η, que aquí no se mide.</translation>
    </message>
    <message>
        <source>Some exponents need more data. Use at least three sizes, and run for longer.</source>
        <translation>Algunos exponentes necesitan más datos. Use al menos tres tamaños y simule más tiempo.</translation>
    </message>
    <message>
        <source>Site percolation on a square</source>
        <translation>Percolación de sitios (cuadrada)</translation>
    </message>
    <message>
        <source>Chance that a site is occupied, %1</source>
        <translation>Probabilidad de sitio ocupado, %1</translation>
    </message>
    <message>
        <source>Table of exponents</source>
        <translation>Tabla de exponentes</translation>
    </message>
    <message>
        <source>ν and d_f are measured at the threshold, and so is η. The other exponents follow from these by the scaling relations. The last two columns are for comparison, and enter no estimate.</source>
        <translation>ν y d_f se miden en el umbral, y también η. Los demás exponentes se deducen de ellos por las relaciones de escala. Las dos últimas columnas sirven para comparar y no entran en ninguna estimación.</translation>
    </message>
    <message>
        <source>what it describes</source>
        <translation>qué describe</translation>
    </message>
    <message>
        <source>result</source>
        <translation>resultado</translation>
    </message>
    <message>
        <source>how it was found</source>
        <translation>cómo se obtuvo</translation>
    </message>
    <message>
        <source>size %1</source>
        <translation>tamaño %1</translation>
    </message>
    <message>
        <source>sites in the largest cluster</source>
        <translation>sitios del clúster más grande</translation>
    </message>
    <message>
        <source>The largest cluster at the threshold</source>
        <translation>El clúster más grande en el umbral</translation>
    </message>
    <message>
        <source>The points appear with the exponents.</source>
        <translation>Los puntos aparecen con los exponentes.</translation>
    </message>
    <message>
        <source>The largest cluster is not measured for this model.</source>
        <translation>El clúster más grande no se mide en este modelo.</translation>
    </message>
    <message>
        <source>a compact cluster: slope %1</source>
        <translation>un clúster compacto: pendiente %1</translation>
    </message>
    <message>
        <source>a fractal: slope %1</source>
        <translation>un fractal: pendiente %1</translation>
    </message>
    <message>
        <source>measured: %1</source>
        <translation>medido: %1</translation>
    </message>
    <message>
        <source>This outbreak</source>
        <translation>Este brote</translation>
    </message>
    <message>
        <source>Click a site in the picture to begin there.</source>
        <translation>Haga clic en un sitio para empezar allí.</translation>
    </message>
    <message>
        <source>by long jumps</source>
        <translation>por saltos largos</translation>
    </message>
    <message>
        <source>Empty site</source>
        <translation>Sitio vacío</translation>
    </message>
    <message>
        <source>The outbreak begins here</source>
        <translation>El brote empieza aquí</translation>
    </message>
    <message>
        <source>No path leads here</source>
        <translation>Ningún camino lleva aquí</translation>
    </message>
    <message>
        <source>Distance: %1 · bonds on the shortest path: %2</source>
        <translation>Distancia: %1 · enlaces del camino más corto: %2</translation>
    </message>
    <message>
        <source>The first site is empty</source>
        <translation>El primer sitio está vacío</translation>
    </message>
    <message>
        <source>Generation %1</source>
        <translation>Generación %1</translation>
    </message>
    <message>
        <source>cases: %1</source>
        <translation>casos: %1</translation>
    </message>
    <message>
        <source>long jumps: %1</source>
        <translation>saltos largos: %1</translation>
    </message>
    <message>
        <source>time runs outwards</source>
        <translation>el tiempo avanza hacia fuera</translation>
    </message>
    <message>
        <source>time runs downwards</source>
        <translation>el tiempo avanza hacia abajo</translation>
    </message>
    <message>
        <source>local outbreaks, each begun by a long jump</source>
        <translation>brotes locales, cada uno tras un salto largo</translation>
    </message>
    <message>
        <source>earlier cases</source>
        <translation>casos anteriores</translation>
    </message>
    <message>
        <source>occupied: %1</source>
        <translation>ocupados: %1</translation>
    </message>
    <message>
        <source>A course needs a title.</source>
        <translation>Un curso necesita un título.</translation>
    </message>
    <message>
        <source>A pin runs for a number of realizations, so it cannot have --seconds, --error or --method auto.</source>
        <translation>Un cálculo fijado dura un número de realizaciones, así que no admite --seconds, --error ni --method auto.</translation>
    </message>
    <message>
        <source>With these sizes a pin may ask for at most %1.</source>
        <translation>Con estos tamaños, un cálculo fijado puede pedir como máximo %1.</translation>
    </message>
    <message>
        <source>%1 is no bond. Name two sites from a to f, as in c-d.</source>
        <translation>%1 no es un enlace. Nombre dos sitios de a a f, como en c-d.</translation>
    </message>
    <message>
        <source>A lesson may take up to %1 KiB, and so may a whole course.</source>
        <translation>Una lección puede ocupar hasta %1 KiB, y un curso entero también.</translation>
    </message>
    <message>
        <source>A course has no key %1. Its keys are %2.</source>
        <translation>Un curso no tiene la clave %1. Sus claves son %2.</translation>
    </message>
    <message>
        <source>The value must be a list of 1 to %1 lessons, each a name or an object.</source>
        <translation>El valor debe ser una lista de 1 a %1 lecciones, cada una un nombre o un objeto.</translation>
    </message>
    <message>
        <source>%1 is not one of the words %2.</source>
        <translation>%1 no es una de las palabras %2.</translation>
    </message>
    <message>
        <source>Give at least two choices, and a text for each.</source>
        <translation>Dé al menos dos opciones, cada una con un texto.</translation>
    </message>
    <message>
        <source>A prediction is either a choice or a click on the plot.</source>
        <translation>Una predicción es una opción o un clic en la gráfica, no ambas cosas.</translation>
    </message>
    <message>
        <source>There is no plot to click while the picture is maximized.</source>
        <translation>No hay gráfica en que pulsar mientras la imagen está maximizada.</translation>
    </message>
    <message>
        <source>A prediction needs a question.</source>
        <translation>Una predicción necesita una pregunta.</translation>
    </message>
    <message>
        <source>There are no choices to count.</source>
        <translation>No hay opciones que contar.</translation>
    </message>
    <message>
        <source>The slider of C, p or K</source>
        <translation>El deslizador de C, p o K</translation>
    </message>
    <message>
        <source>The slider of %1</source>
        <translation>El deslizador de %1</translation>
    </message>
    <message>
        <source>The button that plays the picture</source>
        <translation>El botón que reproduce la imagen</translation>
    </message>
    <message>
        <source>The size of the picture</source>
        <translation>El tamaño de la imagen</translation>
    </message>
    <message>
        <source>The button “Run”</source>
        <translation>El botón «Ejecutar»</translation>
    </message>
    <message>
        <source>The button “New sample”</source>
        <translation>El botón «Nueva muestra»</translation>
    </message>
    <message>
        <source>The power of the size</source>
        <translation>La potencia del tamaño</translation>
    </message>
    <message>
        <source>The logarithmic scale</source>
        <translation>La escala logarítmica</translation>
    </message>
    <message>
        <source>A bond of the tiny chain</source>
        <translation>Un enlace de la minicadena</translation>
    </message>
    <message>
        <source>The button “Fit”</source>
        <translation>El botón «Ajustar»</translation>
    </message>
    <message>
        <source>The button “Grow another”</source>
        <translation>El botón «Otro clúster»</translation>
    </message>
    <message>
        <source>The published values</source>
        <translation>Los valores publicados</translation>
    </message>
    <message>
        <source>The button “Next length”</source>
        <translation>El botón «Siguiente longitud»</translation>
    </message>
    <message>
        <source>The list of models</source>
        <translation>La lista de modelos</translation>
    </message>
    <message>
        <source>The system sizes</source>
        <translation>Los tamaños del sistema</translation>
    </message>
    <message>
        <source>The further settings</source>
        <translation>Los demás ajustes</translation>
    </message>
    <message>
        <source>The button “Find the threshold”</source>
        <translation>El botón «Buscar el umbral»</translation>
    </message>
    <message>
        <source>The step %1 needs the page %2.</source>
        <translation>El paso %1 necesita la página %2.</translation>
    </message>
    <message>
        <source>The step %1 needs a value.</source>
        <translation>El paso %1 necesita un valor.</translation>
    </message>
    <message>
        <source>The step %1 takes no value.</source>
        <translation>El paso %1 no lleva valor.</translation>
    </message>
    <message>
        <source>A lesson may press “Run” only once, since each press quadruples the work.</source>
        <translation>Una lección solo puede pulsar «Ejecutar» una vez, pues cada pulsación cuadruplica el trabajo.</translation>
    </message>
    <message>
        <source>It needs a course.</source>
        <translation>Necesita un curso.</translation>
    </message>
    <message>
        <source>Open a lesson or a course from a file, or one of these lessons: %1.</source>
        <translation>Abre una lección o un curso de un archivo, o una de estas lecciones: %1.</translation>
    </message>
    <message>
        <source>(attempt %1)</source>
        <translation>(intento %1)</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Pregunta</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>Predicción</translation>
    </message>
    <message>
        <source>There are no answers to save yet. Make a prediction in a lesson first.</source>
        <translation>Aún no hay respuestas que guardar. Haga antes una predicción en una lección.</translation>
    </message>
    <message>
        <source>My answers: %1</source>
        <translation>Mis respuestas: %1</translation>
    </message>
    <message>
        <source>Lessons done: %1 of %2.</source>
        <translation>Lecciones hechas: %1 de %2.</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nombre:</translation>
    </message>
    <message>
        <source>What percolation is</source>
        <translation>Qué es la percolación</translation>
    </message>
    <message>
        <source>Finding a threshold</source>
        <translation>Hallar un umbral</translation>
    </message>
    <message>
        <source>Going further</source>
        <translation>Ir más allá</translation>
    </message>
    <message>
        <source>Extras</source>
        <translation>Extras</translation>
    </message>
    <message>
        <source>power of %1: %2</source>
        <translation>potencia de %1: %2</translation>
    </message>
    <message>
        <source>largest cluster: %1 of %2 sites</source>
        <translation>clúster mayor: %1 de %2 sitios</translation>
    </message>
    <message>
        <source>Thresholds of repeated samples</source>
        <translation>Umbrales de muestras repetidas</translation>
    </message>
    <message>
        <source>Each dot is the same study with other random numbers. Their scatter shows what an error bar means.</source>
        <translation>Cada punto es el mismo estudio con otros números aleatorios. Su dispersión muestra qué significa una barra de error.</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Repeticiones</translation>
    </message>
    <message>
        <source>How the threshold scatters from one sample to the next.</source>
        <translation>Cómo varía el umbral de una muestra a otra.</translation>
    </message>
    <message>
        <source>Tiny chain</source>
        <translation>Minicadena</translation>
    </message>
    <message>
        <source>Turn the bonds of six sites on and off, and see how S and Q_G are worked out.</source>
        <translation>Ponga y quite los enlaces de seis sitios, y vea cómo se calculan S y Q_G.</translation>
    </message>
    <message>
        <source>Every value is locked. Unlock the one that the fit should find.</source>
        <translation>Todos los valores están bloqueados. Desbloquee el que deba hallar el ajuste.</translation>
    </message>
    <message>
        <source>The locked threshold lies outside the window. Move it inside, or unlock it.</source>
        <translation>El umbral bloqueado queda fuera del intervalo. Muévalo dentro o desbloquéelo.</translation>
    </message>
    <message>
        <source>growing as %1</source>
        <translation>crece como %1</translation>
    </message>
    <message>
        <source>crossings of %1, which give %2</source>
        <translation>cruces de %1, que dan %2</translation>
    </message>
    <message>
        <source>crossings of %1, not used for %2</source>
        <translation>cruces de %1, no usados para %2</translation>
    </message>
    <message>
        <source>Each disc is the %1 at which the curves of %2 for two successive sizes cross.</source>
        <translation>Cada disco es el valor de %1 en el que se cruzan las curvas de %2 de dos tamaños sucesivos.</translation>
    </message>
    <message>
        <source>Each diamond is the %1 at which the curves of %2 for two successive sizes cross.</source>
        <translation>Cada rombo es el valor de %1 en el que se cruzan las curvas de %2 de dos tamaños sucesivos.</translation>
    </message>
    <message>
        <source>phase boundary %1</source>
        <translation>frontera de fase %1</translation>
    </message>
    <message>
        <source>The scan has not settled the unshaded parts.</source>
        <translation>El escaneo no ha resuelto las partes sin sombrear.</translation>
    </message>
    <message>
        <source>The dotted line is only a lower bound. A scan measures the boundary.</source>
        <translation>La línea de puntos es solo una cota inferior. Un escaneo mide la frontera.</translation>
    </message>
    <message>
        <source>Seed %1: %2</source>
        <translation>Semilla %1: %2</translation>
    </message>
    <message>
        <source>sample</source>
        <translation>muestra</translation>
    </message>
    <message>
        <source>The threshold from each sample, with its error bar</source>
        <translation>El umbral de cada muestra, con su barra de error</translation>
    </message>
    <message>
        <source>A dot appears as soon as the threshold is known.</source>
        <translation>Aparece un punto en cuanto se conoce el umbral.</translation>
    </message>
    <message>
        <source>%1 of %2 bars reach the mean.</source>
        <translation>%1 de %2 barras alcanzan la media.</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>media</translation>
    </message>
    <message>
        <source>Each press of “New sample” adds a dot.</source>
        <translation>Cada pulsación de «Nueva muestra» añade un punto.</translation>
    </message>
    <message>
        <source>Plain %1, with no power of %2</source>
        <translation>%1 sin más, sin potencia de %2</translation>
    </message>
    <message>
        <source>No simple curve fits the points, so none is drawn.</source>
        <translation>Ninguna curva sencilla se ajusta a los puntos, así que no se dibuja ninguna.</translation>
    </message>
</context>
<context>
    <name>lrperc::Actions</name>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Ejecutar</translation>
    </message>
    <message>
        <source>Starts or resumes. Once the target is reached, it goes on to four times as much.</source>
        <translation>Inicia o reanuda. Si ya se alcanzó el objetivo, sigue hasta el cuádruple.</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pausar</translation>
    </message>
    <message>
        <source>Holds the simulation and keeps its data.</source>
        <translation>Detiene la simulación y conserva sus datos.</translation>
    </message>
    <message>
        <source>&amp;Step</source>
        <translation>Pa&amp;so</translation>
    </message>
    <message>
        <source>&amp;New sample</source>
        <translation>&amp;Nueva muestra</translation>
    </message>
    <message>
        <source>Draws a new seed: another picture and independent curves.</source>
        <translation>Sortea una semilla nueva: otra imagen y curvas independientes.</translation>
    </message>
    <message>
        <source>R&amp;eset</source>
        <translation>&amp;Reiniciar</translation>
    </message>
    <message>
        <source>Discards the data and keeps the settings. Undo brings the data back.</source>
        <translation>Descarta los datos y conserva los ajustes. «Deshacer» recupera los datos.</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Export figures and their data…</source>
        <translation>&amp;Exportar figuras y sus datos…</translation>
    </message>
    <message>
        <source>Export results &amp;table…</source>
        <translation>Exportar &amp;tabla de resultados…</translation>
    </message>
    <message>
        <source>Export all &amp;curves…</source>
        <translation>Exportar todas las cur&amp;vas…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Copy &amp;figure</source>
        <translation>Copiar &amp;figura</translation>
    </message>
    <message>
        <source>Copy as &amp;command</source>
        <translation>Copiar como &amp;orden</translation>
    </message>
    <message>
        <source>&amp;Presentation</source>
        <translation>&amp;Presentación</translation>
    </message>
    <message>
        <source>Full screen with large type, thick lines and the essential controls.</source>
        <translation>Pantalla completa con letra grande, líneas gruesas y los controles esenciales.</translation>
    </message>
    <message>
        <source>&amp;Maximize or restore panel</source>
        <translation>&amp;Maximizar o restaurar el panel</translation>
    </message>
    <message>
        <source>&amp;Controls</source>
        <translation>&amp;Controles</translation>
    </message>
    <message>
        <source>&amp;Reset layout</source>
        <translation>&amp;Restablecer la disposición</translation>
    </message>
    <message>
        <source>&amp;Definitions and formulas</source>
        <translation>&amp;Definiciones y fórmulas</translation>
    </message>
    <message>
        <source>&amp;Keyboard and mouse</source>
        <translation>&amp;Teclado y ratón</translation>
    </message>
    <message>
        <source>&amp;About lrperc</source>
        <translation>&amp;Acerca de lrperc</translation>
    </message>
    <message>
        <source>Goes back to the study before, with all its data.</source>
        <translation>Vuelve al estudio anterior, con todos sus datos.</translation>
    </message>
    <message>
        <source>&amp;Merge files into this one…</source>
        <translation>Com&amp;binar archivos con este…</translation>
    </message>
    <message>
        <source>&amp;Exponents and details</source>
        <translation>E&amp;xponentes y detalles</translation>
    </message>
    <message>
        <source>Export a&amp;nimation…</source>
        <translation>Exportar a&amp;nimación…</translation>
    </message>
    <message>
        <source>&amp;Pin this result</source>
        <translation>&amp;Fijar este resultado</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>Pin &amp;files…</source>
        <translation>Fijar &amp;archivos…</translation>
    </message>
    <message>
        <source>&amp;Side by side</source>
        <translation>&amp;Lado a lado</translation>
    </message>
    <message>
        <source>Shows the parameters and estimates of the present and the pinned runs in one table.</source>
        <translation>Muestra en una tabla los parámetros y las estimaciones de la ejecución actual y de las fijadas.</translation>
    </message>
    <message>
        <source>&amp;Export the comparison…</source>
        <translation>&amp;Exportar la comparación…</translation>
    </message>
    <message>
        <source>&amp;Unpin all</source>
        <translation>&amp;Soltar todas</translation>
    </message>
    <message>
        <source>&amp;Bring back the pins from before</source>
        <translation>&amp;Recuperar las fijadas antes</translation>
    </message>
    <message>
        <source>Copy &amp;link</source>
        <translation>Copiar &amp;enlace web</translation>
    </message>
    <message>
        <source>&amp;Address for links…</source>
        <translation>D&amp;irección para enlaces web…</translation>
    </message>
    <message>
        <source>Finds the threshold by whichever method is the most precise, in about 15 seconds. It brackets the transition, narrows the window and adds larger sizes by itself.</source>
        <translation>Encuentra el umbral con el método más preciso, en unos 15 segundos. Acota la transición, estrecha el intervalo y añade tamaños mayores por sí solo.</translation>
    </message>
    <message>
        <source>Adds one realization to every size. With spins, the picture also goes to the next stage of its update. In an outbreak, it goes on by one generation instead.</source>
        <translation>Añade una realización a cada tamaño. Con espines, la imagen pasa además a la siguiente etapa de su actualización. En un brote, avanza en cambio una generación.</translation>
    </message>
    <message>
        <source>Keeps this result on the plots, to compare it with the next ones.</source>
        <translation>Mantiene este resultado en las gráficas, para compararlo con los siguientes.</translation>
    </message>
</context>
<context>
    <name>lrperc::AdviceButtons</name>
    <message>
        <source>Undo brings this run back.</source>
        <translation>Deshacer recupera esta ejecución.</translation>
    </message>
    <message>
        <source>Use the right power</source>
        <translation>Usar la potencia correcta</translation>
    </message>
    <message>
        <source>Rescales the curves by the power of the size under which they cross at the threshold.</source>
        <translation>Reescala las curvas con la potencia del tamaño con la que se cruzan en el umbral.</translation>
    </message>
    <message>
        <source>Try a σ with a threshold</source>
        <translation>Probar un σ con umbral</translation>
    </message>
    <message>
        <source>Starts again at the model&apos;s usual σ.</source>
        <translation>Empieza de nuevo con el σ habitual del modelo.</translation>
    </message>
    <message>
        <source>Run that grid</source>
        <translation>Simular esa malla</translation>
    </message>
    <message>
        <source>Starts again on the suggested grid.</source>
        <translation>Empieza de nuevo con la malla sugerida.</translation>
    </message>
    <message>
        <source>Use all sizes</source>
        <translation>Usar todos los tamaños</translation>
    </message>
    <message>
        <source>Takes the sizes that were left out back in.</source>
        <translation>Vuelve a incluir los tamaños excluidos.</translation>
    </message>
    <message>
        <source>Start the run</source>
        <translation>Iniciar la ejecución</translation>
    </message>
    <message>
        <source>Adds realizations, which shrinks the errors.</source>
        <translation>Añade realizaciones, lo que reduce los errores.</translation>
    </message>
    <message>
        <source>Run for longer</source>
        <translation>Ejecutar más tiempo</translation>
    </message>
    <message>
        <source>Add a size</source>
        <translation>Añadir un tamaño</translation>
    </message>
    <message>
        <source>Starts again with one more, larger size.</source>
        <translation>Empieza de nuevo con un tamaño más, mayor.</translation>
    </message>
    <message>
        <source>Widen the window</source>
        <translation>Ampliar el intervalo</translation>
    </message>
    <message>
        <source>Starts again on a wider window.</source>
        <translation>Empieza de nuevo con un intervalo más amplio.</translation>
    </message>
    <message>
        <source>Refine at the crossing</source>
        <translation>Refinar en el cruce</translation>
    </message>
    <message>
        <source>Starts again with more points, on a window centred on the crossing.</source>
        <translation>Empieza de nuevo con más puntos, en un intervalo centrado en el cruce.</translation>
    </message>
</context>
<context>
    <name>lrperc::AlgorithmPanel</name>
    <message>
        <source>Next length</source>
        <translation>Siguiente longitud</translation>
    </message>
    <message>
        <source>Samples the bonds that are one site longer. All pairs of one length share one probability.</source>
        <translation>Sortea los enlaces un sitio más largos. Todos los pares de una longitud comparten una probabilidad.</translation>
    </message>
    <message>
        <source>Goes through all lengths, from the shortest.</source>
        <translation>Recorre todas las longitudes, desde la más corta.</translation>
    </message>
    <message>
        <source>Goes back to the bonds between neighbours.</source>
        <translation>Vuelve a los enlaces entre vecinos.</translation>
    </message>
    <message>
        <source>Time again</source>
        <translation>Medir de nuevo</translation>
    </message>
    <message>
        <source>Times both methods anew, on chains of doubling size.</source>
        <translation>Cronometra de nuevo ambos métodos, con cadenas de tamaño cada vez doble.</translation>
    </message>
    <message>
        <source>Among pairs that are each open with probability p, the gap to the next open one is geometric: ⌊ln U / ln(1 − p)⌋ for a uniform U.</source>
        <translation>Si cada par está abierto con probabilidad p, el hueco hasta el siguiente abierto es geométrico: ⌊ln U / ln(1 − p)⌋ con U uniforme.</translation>
    </message>
    <message>
        <source>First length</source>
        <translation>Primera longitud</translation>
    </message>
    <message>
        <source>Play lengths</source>
        <translation>Recorrer longitudes</translation>
    </message>
    <message>
        <source>Pause lengths</source>
        <translation>Pausar longitudes</translation>
    </message>
</context>
<context>
    <name>lrperc::AnalysisController</name>
    <message>
        <source>There are no curves to fit yet. Press Run.</source>
        <translation>Aún no hay curvas que ajustar. Pulse «Ejecutar».</translation>
    </message>
</context>
<context>
    <name>lrperc::AnimationDialog</name>
    <message>
        <source>Dark background</source>
        <translation>Fondo oscuro</translation>
    </message>
    <message>
        <source>Export an animation</source>
        <translation>Exportar una animación</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>GIF, which plays by itself</source>
        <translation>GIF, que se reproduce solo</translation>
    </message>
    <message>
        <source>PDF, a page for each step</source>
        <translation>PDF, una página por paso</translation>
    </message>
    <message>
        <source>Web page with a slider</source>
        <translation>Página web con deslizador</translation>
    </message>
    <message>
        <source>from 0 through the threshold</source>
        <translation>desde 0 hasta pasar el umbral</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>A GIF stays under 5 MB. The web page is one file, and needs no network.</source>
        <translation>Un GIF no llega a 5 MB. La página web es un solo archivo y no necesita red.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Leave this empty, or type the first value, the last and their number, such as 0:0.5:26.</source>
        <translation>Déjelo vacío, o escriba el primer valor, el último y cuántos son, como 0:0.5:26.</translation>
    </message>
    <message>
        <source>Uses the colours of the dark theme, for dark slides.</source>
        <translation>Usa los colores del tema oscuro, para diapositivas oscuras.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Asks for a file, then draws the animation into it.</source>
        <translation>Pide un archivo y dibuja en él la animación.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Stops drawing, and writes nothing.</source>
        <translation>Detiene el dibujo y no escribe nada.</translation>
    </message>
    <message>
        <source>The animation shows the realization in the picture, of %1 = %2, as %3 rises. It states the parameters and the seed.</source>
        <translation>La animación muestra la realización de la imagen, con %1 = %2, al aumentar %3. Indica los parámetros y la semilla.</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was written.</source>
        <translation>Cancelado. No se ha escrito nada.</translation>
    </message>
    <message>
        <source>The animation follows the outbreak in the picture to its end. It states the parameters and the seed.</source>
        <translation>La animación sigue el brote de la imagen hasta su final. Indica los parámetros y la semilla.</translation>
    </message>
</context>
<context>
    <name>lrperc::Autosave</name>
    <message>
        <source>Autosave failed. %1</source>
        <translation>Falló el guardado automático. %1</translation>
    </message>
</context>
<context>
    <name>lrperc::Banner</name>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Hides this message.</source>
        <translation>Oculta este mensaje.</translation>
    </message>
</context>
<context>
    <name>lrperc::CasesPanel</name>
    <message>
        <source>Cases of the outbreak against time</source>
        <translation>Casos del brote frente al tiempo</translation>
    </message>
    <message>
        <source>Each case is infectious for one generation, and infects all sites that it has a bond to. So the outbreak reaches exactly the cluster of its first site. Drag the red line to move through time.</source>
        <translation>Cada caso es contagioso durante una generación e infecta todos los sitios con los que tiene un enlace. Así, el brote alcanza justo el clúster de su primer sitio. Arrastre la línea roja para moverse en el tiempo.</translation>
    </message>
</context>
<context>
    <name>lrperc::CollapsePanel</name>
    <message>
        <source>Fit</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Data collapse</source>
        <translation>Colapso de datos</translation>
    </message>
    <message>
        <source>Near the threshold all sizes follow one curve, once both axes are scaled by the right powers of the size. The mismatch is the typical relative gap between the curves.</source>
        <translation>Cerca del umbral todos los tamaños siguen una curva, si ambos ejes se escalan con las potencias correctas del tamaño. El desajuste es la separación relativa típica entre las curvas.</translation>
    </message>
    <message>
        <source>Use estimates</source>
        <translation>Estimaciones</translation>
    </message>
    <message>
        <source>Lets the sliders follow the estimates from the crossings again.</source>
        <translation>Hace que los deslizadores vuelvan a seguir las estimaciones de los cruces.</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Magnitud</translation>
    </message>
    <message>
        <source>The quantity whose curves are collapsed.</source>
        <translation>La magnitud cuyas curvas se colapsan.</translation>
    </message>
    <message>
        <source>%1 (exact: %2)</source>
        <translation>%1 (exacto: %2)</translation>
    </message>
    <message>
        <source>The threshold. A wrong value shifts the curves sideways against each other.</source>
        <translation>El umbral. Un valor erróneo desplaza las curvas lateralmente entre sí.</translation>
    </message>
    <message>
        <source>The transition narrows as the size to the power −1/ν. A wrong value gives the curves different slopes.</source>
        <translation>La transición se estrecha como el tamaño elevado a −1/ν. Un valor erróneo da a las curvas pendientes distintas.</translation>
    </message>
    <message>
        <source>Power of %1</source>
        <translation>Potencia de %1</translation>
    </message>
    <message>
        <source>The power of the size on the vertical axis. A wrong value shifts the curves up and down against each other.</source>
        <translation>La potencia del tamaño en el eje vertical. Un valor erróneo desplaza las curvas verticalmente entre sí.</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Ajustando…</translation>
    </message>
    <message>
        <source>The factor %1 is 1 at the threshold, so it changes no exponent. It keeps the curves together further from the threshold.</source>
        <translation>El factor %1 vale 1 en el umbral, así que no cambia ningún exponente. Mantiene juntas las curvas más lejos del umbral.</translation>
    </message>
    <message>
        <source>The power was fitted too. It was %1 before, and “%3” brings back %2.</source>
        <translation>También se ajustó la potencia. Antes era %1, y «%3» restablece %2.</translation>
    </message>
    <message>
        <source>Moves the sliders that are not locked to the values with the smallest mismatch.</source>
        <translation>Mueve los deslizadores no bloqueados a los valores con el menor desajuste.</translation>
    </message>
    <message>
        <source>The errors cover the noise and the drift with size.</source>
        <translation>Los errores cubren el ruido y la deriva con el tamaño.</translation>
    </message>
    <message>
        <source>The fit used your value of the threshold. The study&apos;s result is %1.</source>
        <translation>El ajuste usó su valor del umbral. El resultado del estudio es %1.</translation>
    </message>
    <message>
        <source>The fitted threshold is only a check. The study&apos;s result stays %1.</source>
        <translation>El umbral ajustado es solo una comprobación. El resultado del estudio sigue siendo %1.</translation>
    </message>
    <message>
        <source>The fit moves only what is not locked.</source>
        <translation>El ajuste solo mueve lo que no está bloqueado.</translation>
    </message>
</context>
<context>
    <name>lrperc::ComparisonTable</name>
    <message>
        <source>Results of the scan</source>
        <translation>Resultados del escaneo</translation>
    </message>
    <message>
        <source>Double-click a row, or press Enter, to explore its σ.</source>
        <translation>Haga doble clic en una fila, o pulse Intro, para explorar su σ.</translation>
    </message>
    <message>
        <source>From this scan, with the error of the last digits in brackets.</source>
        <translation>De este escaneo, con el error de las últimas cifras entre paréntesis.</translation>
    </message>
    <message>
        <source>published</source>
        <translation>publicado</translation>
    </message>
    <message>
        <source>Table I of the paper. It is shown for comparison and enters no estimate.</source>
        <translation>Tabla I del artículo. Se muestra para comparar y no entra en ninguna estimación.</translation>
    </message>
    <message>
        <source>Ours minus published, in combined standard errors. Within ±2 the two agree.</source>
        <translation>Nuestro valor menos el publicado, en errores estándar combinados. Dentro de ±2 ambos concuerdan.</translation>
    </message>
    <message>
        <source>no crossing</source>
        <translation>sin cruce</translation>
    </message>
    <message>
        <source>The threshold from the scan by the other method.</source>
        <translation>El umbral del escaneo con el otro método.</translation>
    </message>
    <message>
        <source>This scan minus the other, in combined standard errors. Within ±2 the two agree.</source>
        <translation>Este escaneo menos el otro, en errores estándar combinados. Dentro de ±2 ambos concuerdan.</translation>
    </message>
    <message>
        <source>Bonds fall off with distance as r^{−%1−σ}.</source>
        <translation>Los enlaces decaen con la distancia como r^{−%1−σ}.</translation>
    </message>
    <message>
        <source>method</source>
        <translation>método</translation>
    </message>
    <message>
        <source>The method that gives this σ the smaller error.</source>
        <translation>El método que da el menor error para este σ.</translation>
    </message>
</context>
<context>
    <name>lrperc::CourseEditor</name>
    <message>
        <source>Title of the course</source>
        <translation>Título del curso</translation>
    </message>
    <message>
        <source>A single lesson needs none.</source>
        <translation>Una sola lección no lo necesita.</translation>
    </message>
    <message>
        <source>Lessons of the course</source>
        <translation>Lecciones del curso</translation>
    </message>
    <message>
        <source>A clicker goes through them in this order.</source>
        <translation>Un mando las recorre en este orden.</translation>
    </message>
    <message>
        <source>Write lessons and courses</source>
        <translation>Escribir lecciones y cursos</translation>
    </message>
    <message>
        <source>Take the window&apos;s view</source>
        <translation>Tomar la vista actual</translation>
    </message>
    <message>
        <source>Lets this lesson begin with the study, the page and the pins that the main window shows now.</source>
        <translation>Hace que esta lección empiece con el estudio, la página y los cálculos fijados que muestra ahora la ventana principal.</translation>
    </message>
    <message>
        <source>Add the window&apos;s view</source>
        <translation>Añadir la vista actual</translation>
    </message>
    <message>
        <source>Adds a lesson that begins with what the main window shows now.</source>
        <translation>Añade una lección que empieza con lo que muestra ahora la ventana principal.</translation>
    </message>
    <message>
        <source>Add a built-in lesson</source>
        <translation>Añadir una lección incluida</translation>
    </message>
    <message>
        <source>It stays translated until you edit it.</source>
        <translation>Sigue traducida hasta que usted la edite.</translation>
    </message>
    <message>
        <source>Add from a file…</source>
        <translation>Añadir de un archivo…</translation>
    </message>
    <message>
        <source>Adds all lessons of a file, to edit them here.</source>
        <translation>Añade todas las lecciones de un archivo, para editarlas aquí.</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Moves the lesson one place earlier.</source>
        <translation>Adelanta la lección un puesto.</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Moves the lesson one place later.</source>
        <translation>Retrasa la lección un puesto.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Takes the lesson out of the course.</source>
        <translation>Saca la lección del curso.</translation>
    </message>
    <message>
        <source>Preview the explanation</source>
        <translation>Ver la explicación</translation>
    </message>
    <message>
        <source>Turns the card above to its second side.</source>
        <translation>Pasa la tarjeta de arriba a su segunda cara.</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Probar</translation>
    </message>
    <message>
        <source>Opens the chosen lesson in the main window, as a student gets it.</source>
        <translation>Abre la lección elegida en la ventana principal, tal como la ve un estudiante.</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Copiar enlace web</translation>
    </message>
    <message>
        <source>The link holds the whole course.</source>
        <translation>El enlace contiene el curso entero.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Saves the whole course as one file.</source>
        <translation>Guarda el curso entero en un archivo.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>The draft is kept for the next time.</source>
        <translation>El borrador se conserva para la próxima vez.</translation>
    </message>
    <message>
        <source>My course</source>
        <translation>Mi curso</translation>
    </message>
    <message>
        <source>%1 (built in)</source>
        <translation>%1 (incluida)</translation>
    </message>
    <message>
        <source>Lesson %1, %2</source>
        <translation>Lección %1, %2</translation>
    </message>
    <message>
        <source>It begins on the page “%1”, with %2. Pins: %3.</source>
        <translation>Empieza en la página «%1», con %2. Fijados: %3.</translation>
    </message>
    <message>
        <source>Bring it back</source>
        <translation>Recuperarla</translation>
    </message>
    <message>
        <source>Adds the lesson that you removed last.</source>
        <translation>Añade la última lección que quitó.</translation>
    </message>
</context>
<context>
    <name>lrperc::CurvesPanel</name>
    <message>
        <source>Log scale</source>
        <translation>Escala log.</translation>
    </message>
    <message>
        <source>Free power</source>
        <translation>Potencia libre</translation>
    </message>
    <message>
        <source>The susceptibility is multiplied by the size to this power. Only near the right one do all curves cross in one point.</source>
        <translation>La susceptibilidad se multiplica por el tamaño elevado a esta potencia. Solo cerca de la correcta se cruzan todas las curvas en un punto.</translation>
    </message>
    <message>
        <source>A logarithmic axis shows the whole rise of the susceptibility, which spans decades.</source>
        <translation>Un eje logarítmico muestra toda la subida de la susceptibilidad, que abarca varios órdenes de magnitud.</translation>
    </message>
    <message>
        <source>Refine here</source>
        <translation>Refinar aquí</translation>
    </message>
    <message>
        <source>Runs again with all grid points inside the visible range. Zoom in on the crossing first.</source>
        <translation>Repite el cálculo con todos los puntos de la malla en el intervalo visible. Amplíe antes el cruce.</translation>
    </message>
    <message>
        <source>Reset view</source>
        <translation>Ver todo</translation>
    </message>
    <message>
        <source>Undoes zoom and pan in both plots.</source>
        <translation>Deshace el zoom y el desplazamiento en ambas gráficas.</translation>
    </message>
    <message>
        <source>Power of %1</source>
        <translation>Potencia de %1</translation>
    </message>
    <message>
        <source>%1 (as printed)</source>
        <translation>%1 (como impreso)</translation>
    </message>
    <message>
        <source>free</source>
        <translation>libre</translation>
    </message>
    <message>
        <source>At the threshold %1 grows as a power of %2. Dividing that power out makes the curves cross; with the opposite sign they never meet.</source>
        <translation>En el umbral %1 crece como una potencia de %2. Al dividir por esa potencia las curvas se cruzan; con el signo opuesto nunca se encuentran.</translation>
    </message>
    <message>
        <source>Drag the red line, or press Left and Right, to change %1. Click a size in the legend to leave it out of the analysis.</source>
        <translation>Arrastre la línea roja, o pulse Izquierda y Derecha, para cambiar %1. Pulse un tamaño de la leyenda para excluirlo del análisis.</translation>
    </message>
    <message>
        <source>Scaled %1 against %2</source>
        <translation>%1 escalada frente a %2</translation>
    </message>
    <message>
        <source>Scaled by the right power of the size, %1 is the same for all sizes at the threshold, so the curves cross there. Bands show one standard error and rings mark crossings.</source>
        <translation>Escalada con la potencia correcta del tamaño, %1 es igual para todos los tamaños en el umbral, y allí se cruzan las curvas. Las bandas muestran un error estándar y los anillos marcan los cruces.</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 frente a %2</translation>
    </message>
    <message>
        <source>The ratio %1 needs no power of the size: for large sizes its curves cross at the threshold by themselves.</source>
        <translation>El cociente %1 no necesita ninguna potencia del tamaño: con tamaños grandes sus curvas se cruzan por sí solas en el umbral.</translation>
    </message>
</context>
<context>
    <name>lrperc::DriftPanel</name>
    <message>
        <source>Crossings against size</source>
        <translation>Cruces frente al tamaño</translation>
    </message>
    <message>
        <source>Sizes used:</source>
        <translation>Tamaños usados:</translation>
    </message>
    <message>
        <source>Use size %1</source>
        <translation>Usar el tamaño %1</translation>
    </message>
    <message>
        <source>Switch off to leave this size out of every estimate. Small sizes carry the largest corrections.</source>
        <translation>Desactívelo para excluir este tamaño de todas las estimaciones. Los tamaños pequeños tienen las mayores correcciones.</translation>
    </message>
    <message>
        <source>Second quantity</source>
        <translation>Segunda magnitud</translation>
    </message>
    <message>
        <source>Crossings of small sizes can miss the threshold, and drift towards it as the sizes grow. The band is the error of the threshold, which covers the drift that is left.</source>
        <translation>Los cruces de tamaños pequeños pueden no dar el umbral, y derivan hacia él al crecer los tamaños. La banda es el error del umbral, que cubre la deriva restante.</translation>
    </message>
    <message>
        <source>Also shows where the curves of the other quantity cross. Those crossings do not enter the threshold.</source>
        <translation>Muestra también dónde se cruzan las curvas de la otra magnitud. Esos cruces no entran en el umbral.</translation>
    </message>
</context>
<context>
    <name>lrperc::EstimatesView</name>
    <message>
        <source>Estimates</source>
        <translation>Estimaciones</translation>
    </message>
    <message>
        <source>No crossing</source>
        <translation>Sin cruce</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>Sin decidir</translation>
    </message>
    <message>
        <source>1/ν from %1</source>
        <translation>1/ν de %1</translation>
    </message>
    <message>
        <source>The curves steepen at the threshold as %1^{1/ν}; ν is the exponent of the correlation length.</source>
        <translation>La pendiente de las curvas en el umbral crece como %1^{1/ν}; ν es el exponente de la longitud de correlación.</translation>
    </message>
    <message>
        <source>The same exponent from the slope of %1, with a correction to scaling.</source>
        <translation>El mismo exponente a partir de la pendiente de %1, con una corrección al escalado.</translation>
    </message>
    <message>
        <source>At the threshold %1 grows as %2^{2−η}.</source>
        <translation>En el umbral %1 crece como %2^{2−η}.</translation>
    </message>
    <message>
        <source>How far the power of %1 that makes the crossings most constant lies from %2.</source>
        <translation>Cuánto dista de %2 la potencia de %1 que hace más constantes los cruces.</translation>
    </message>
    <message>
        <source>%1 sweeps</source>
        <translation>%1 barridos</translation>
    </message>
    <message>
        <source>The autocorrelation time of the largest size: successive sweeps resemble each other for about this long. The errors allow for it.</source>
        <translation>El tiempo de autocorrelación del tamaño mayor: los barridos sucesivos se parecen durante más o menos ese tiempo. Los errores lo tienen en cuenta.</translation>
    </message>
    <message>
        <source>The paper&apos;s fit of one polynomial to the curves of all sizes. Its errors cover the noise and the drift with size. A good fit has χ²/dof near 1 or below.</source>
        <translation>El ajuste del artículo: un polinomio para las curvas de todos los tamaños. Sus errores cubren el ruido y la deriva con el tamaño. Un buen ajuste tiene χ²/dof cerca de 1 o menor.</translation>
    </message>
    <message>
        <source>Scaling fit of order %1</source>
        <translation>Ajuste de escala de orden %1</translation>
    </message>
    <message>
        <source>Exponents and details</source>
        <translation>Exponentes y detalles</translation>
    </message>
    <message>
        <source>Shows or hides the exponents, the other estimates and which of them to quote.</source>
        <translation>Muestra u oculta los exponentes, las demás estimaciones y cuál citar.</translation>
    </message>
    <message>
        <source>That is where the curves cross.</source>
        <translation>Ahí se cruzan las curvas.</translation>
    </message>
    <message>
        <source>Quote %1_c = %2; the brackets give the error in the last digits.</source>
        <translation>Cite %1_c = %2; el paréntesis da el error en las últimas cifras.</translation>
    </message>
    <message>
        <source>1/ν says how fast the curves steepen with size: quote the one from %1.</source>
        <translation>1/ν dice cuán rápido se empinan las curvas con el tamaño: cite el de %1.</translation>
    </message>
    <message>
        <source>η says how %1 grows with size.</source>
        <translation>η dice cómo crece %1 con el tamaño.</translation>
    </message>
    <message>
        <source>The other values are cross-checks. They differ because each feels the limited sizes in its own way: single crossings and the scaling fit are not extrapolated to infinite size.</source>
        <translation>Los demás valores son comprobaciones. Difieren porque cada uno acusa a su modo los tamaños finitos: los cruces sueltos y el ajuste de escala no se extrapolan a tamaño infinito.</translation>
    </message>
    <message>
        <source>That is where an endless chain jumps.</source>
        <translation>Ahí es donde salta una cadena infinita.</translation>
    </message>
    <message>
        <source>Found by %1, with nested sampling.</source>
        <translation>Método: %1, con muestreo anidado.</translation>
    </message>
    <message>
        <source>Found by %1.</source>
        <translation>Método: %1.</translation>
    </message>
    <message>
        <source>The curves shown here give %1.</source>
        <translation>Las curvas que se muestran aquí dan %1.</translation>
    </message>
    <message>
        <source>This is the threshold. The number after ± is one standard error, and covers both noise and the drift with size.</source>
        <translation>Este es el umbral. El número tras ± es un error estándar, y cubre el ruido y la deriva con el tamaño.</translation>
    </message>
    <message>
        <source>The page “%1” shows how it is found.</source>
        <translation>La página «%1» muestra cómo se halla.</translation>
    </message>
</context>
<context>
    <name>lrperc::ExponentsPanel</name>
    <message>
        <source>Largest cluster against size</source>
        <translation>Clúster más grande frente al tamaño</translation>
    </message>
    <message>
        <source>At the threshold the largest cluster is a fractal: its sites grow as a power of the size, but more slowly than the sites of the whole system. That power is the fractal dimension d_f. The dashed line has the slope that very large systems tend to.</source>
        <translation>En el umbral el clúster más grande es un fractal: sus sitios crecen como una potencia del tamaño, pero más despacio que los del sistema entero. Esa potencia es la dimensión fractal d_f. La línea discontinua tiene la pendiente a la que tienden los sistemas muy grandes.</translation>
    </message>
</context>
<context>
    <name>lrperc::ExportDialog</name>
    <message>
        <source>Dark background</source>
        <translation>Fondo oscuro</translation>
    </message>
    <message>
        <source>Print parameters and seed</source>
        <translation>Imprimir parámetros y semilla</translation>
    </message>
    <message>
        <source>Export figures</source>
        <translation>Exportar figuras</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>CSV (the data)</source>
        <translation>CSV (los datos)</translation>
    </message>
    <message>
        <source>In points: 72 make an inch, and a column of a journal is about 246 wide.</source>
        <translation>En puntos: 72 son una pulgada, y una columna de revista mide unos 246.</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Figura</translation>
    </message>
    <message>
        <source>It is exported with its present zoom.</source>
        <translation>Se exporta con su zoom actual.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>SVG and PDF stay sharp at any size. CSV holds the numbers behind the figure.</source>
        <translation>SVG y PDF son nítidos a cualquier tamaño. CSV contiene los números de la figura.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Anchura</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>Tamaño de letra</translation>
    </message>
    <message>
        <source>Lines and markers grow with the font.</source>
        <translation>Las líneas y los marcadores crecen con la letra.</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Resolución</translation>
    </message>
    <message>
        <source>Pixels per inch of a PNG image. At 72, one point is one pixel.</source>
        <translation>Píxeles por pulgada de una imagen PNG. Con 72, un punto es un píxel.</translation>
    </message>
    <message>
        <source>Uses the colours of the dark theme, for dark slides.</source>
        <translation>Usa los colores del tema oscuro, para diapositivas oscuras.</translation>
    </message>
    <message>
        <source>Adds a small line under the figure. The file&apos;s metadata records them in any case.</source>
        <translation>Añade una línea pequeña bajo la figura. Los metadatos del archivo los registran en todo caso.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Saves this figure to a file.</source>
        <translation>Guarda esta figura en un archivo.</translation>
    </message>
    <message>
        <source>Save all…</source>
        <translation>Guardar todas…</translation>
    </message>
    <message>
        <source>Saves every figure into one folder, in this format.</source>
        <translation>Guarda todas las figuras en una carpeta, en este formato.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Puts this figure on the clipboard.</source>
        <translation>Pone esta figura en el portapapeles.</translation>
    </message>
    <message>
        <source>Copied to the clipboard.</source>
        <translation>Copiado al portapapeles.</translation>
    </message>
    <message>
        <source>There is nothing to export yet.</source>
        <translation>Aún no hay nada que exportar.</translation>
    </message>
    <message>
        <source>%1 × %2 pixels</source>
        <translation>%1 × %2 píxeles</translation>
    </message>
    <message>
        <source>Save figure</source>
        <translation>Guardar figura</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Se guardó %1.</translation>
    </message>
    <message>
        <source>Save all figures</source>
        <translation>Guardar todas las figuras</translation>
    </message>
    <message>
        <source>Saved all figures in %1.</source>
        <translation>Se guardaron todas las figuras en %1.</translation>
    </message>
    <message>
        <source>This figure is being computed…</source>
        <translation>Se está calculando esta figura…</translation>
    </message>
    <message>
        <source>A figure is left out, as it could not be computed. %1</source>
        <translation>Se omite una figura porque no se pudo calcular. %1</translation>
    </message>
    <message>
        <source>Saved all figures as downloads.</source>
        <translation>Todas las figuras se guardaron como descargas.</translation>
    </message>
    <message>
        <source>A slide</source>
        <translation>Una diapositiva</translation>
    </message>
    <message>
        <source>A paper</source>
        <translation>Un artículo</translation>
    </message>
    <message>
        <source>Own settings</source>
        <translation>Ajustes propios</translation>
    </message>
    <message>
        <source>Made for</source>
        <translation>Pensada para</translation>
    </message>
    <message>
        <source>Sets the format, the size and the type for a 16:9 slide, or for one column of a journal.</source>
        <translation>Ajusta el formato, el tamaño y la letra para una diapositiva 16:9 o para una columna de una revista.</translation>
    </message>
</context>
<context>
    <name>lrperc::FileCommands</name>
    <message>
        <source>Merge studies with the same parameters and other seeds</source>
        <translation>Combinar estudios con los mismos parámetros y otras semillas</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>La orden está en el portapapeles.</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Reco&amp;ver unsaved work</source>
        <translation>Rec&amp;uperar trabajo sin guardar</translation>
    </message>
    <message>
        <source>&amp;Clear the list</source>
        <translation>&amp;Vaciar la lista</translation>
    </message>
    <message>
        <source>Studies and scans</source>
        <translation>Estudios y escaneos</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>Export the results table</source>
        <translation>Exportar la tabla de resultados</translation>
    </message>
    <message>
        <source>Export all curves</source>
        <translation>Exportar todas las curvas</translation>
    </message>
    <message>
        <source>There is no figure to copy yet.</source>
        <translation>Aún no hay ninguna figura que copiar.</translation>
    </message>
    <message>
        <source>On the clipboard: %1</source>
        <translation>En el portapapeles: %1</translation>
    </message>
    <message>
        <source>&amp;Discard all…</source>
        <translation>&amp;Descartar todo…</translation>
    </message>
    <message>
        <source>Discard unsaved work</source>
        <translation>Descartar el trabajo sin guardar</translation>
    </message>
    <message>
        <source>Delete all autosaved copies in this list? This cannot be undone.</source>
        <translation>¿Borrar todas las copias automáticas de esta lista? No se puede deshacer.</translation>
    </message>
    <message>
        <source>Both are set where figures are exported, in the File menu.</source>
        <translation>Ambos se ajustan al exportar las figuras, en el menú Archivo.</translation>
    </message>
    <message>
        <source>Pin studies or scans</source>
        <translation>Fijar estudios o escaneos</translation>
    </message>
    <message>
        <source>Export the comparison</source>
        <translation>Exportar la comparación</translation>
    </message>
    <message>
        <source>Open a study, a scan or tables</source>
        <translation>Abrir un estudio, un escaneo o tablas</translation>
    </message>
    <message>
        <source>The scan %1</source>
        <translation>El escaneo %1</translation>
    </message>
    <message>
        <source>The study %1</source>
        <translation>El estudio %1</translation>
    </message>
    <message>
        <source>The pinned runs</source>
        <translation>Las ejecuciones fijadas</translation>
    </message>
    <message>
        <source>The changes to %1</source>
        <translation>Los cambios en %1</translation>
    </message>
    <message>
        <source>%1 (no longer shown)</source>
        <translation>%1 (ya no se muestra)</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 más</translation>
    </message>
    <message>
        <source>This work has not been saved:</source>
        <translation>Este trabajo no se ha guardado:</translation>
    </message>
    <message>
        <source>You can save it now, or keep it to be offered at the next start.</source>
        <translation>Puede guardarlo ahora, o conservarlo para que se ofrezca en el próximo inicio.</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Trabajo sin guardar</translation>
    </message>
    <message>
        <source>&amp;Keep for later</source>
        <translation>Conservar para &amp;luego</translation>
    </message>
    <message>
        <source>Save %1</source>
        <translation>Guardar %1</translation>
    </message>
</context>
<context>
    <name>lrperc::FileController</name>
    <message>
        <source>Recovered. Save it to keep it.</source>
        <translation>Recuperado. Guárdelo para conservarlo.</translation>
    </message>
    <message>
        <source>Opened %1</source>
        <translation>Se abrió %1</translation>
    </message>
    <message>
        <source>The studies are merged.</source>
        <translation>Los estudios se han combinado.</translation>
    </message>
    <message>
        <source>There is nothing to save yet.</source>
        <translation>Aún no hay nada que guardar.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se guardó %1</translation>
    </message>
</context>
<context>
    <name>lrperc::Form</name>
    <message>
        <source>Shows or hides the settings that are seldom needed.</source>
        <translation>Muestra u oculta los ajustes que rara vez se necesitan.</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>boundary</comment>
        <translation>Abierto</translation>
    </message>
    <message>
        <source>Periodic</source>
        <translation>Periódico</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Contorno</translation>
    </message>
    <message>
        <source>An open system has ends. In a periodic one they are joined, and distance is the shorter way round.</source>
        <translation>Un sistema abierto tiene extremos. En uno periódico están unidos, y la distancia es el camino más corto.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
</context>
<context>
    <name>lrperc::GrownClusterView</name>
    <message>
        <source>One cluster growing</source>
        <translation>Un clúster que crece</translation>
    </message>
    <message>
        <source>A cluster starts from one site of an endless chain, and each site that joins tries its own bonds. A long bond starts a new clump far away. Point at a site, or use the arrow keys, for its position.</source>
        <translation>Un clúster parte de un sitio de una cadena sin fin, y cada sitio que se une prueba sus propios enlaces. Un enlace largo inicia un grupo nuevo a lo lejos. Señale un sitio, o use las flechas, para ver su posición.</translation>
    </message>
    <message>
        <source>Here a site has so many bonds that no cluster ever ends. Lower C or raise σ.</source>
        <translation>Aquí un sitio tiene tantos enlaces que ningún clúster termina. Baje C o suba σ.</translation>
    </message>
    <message>
        <source>The largest of %1 clusters at C = %2 grows: size %3</source>
        <translation>El mayor de %1 clústeres con C = %2 crece: tamaño %3</translation>
    </message>
    <message>
        <source>The largest of %1 clusters at C = %2 has ended at size %3</source>
        <translation>El mayor de %1 clústeres con C = %2 terminó con tamaño %3</translation>
    </message>
    <message>
        <source>One of %1 clusters at C = %2 has reached the cut-off, size %3</source>
        <translation>Uno de %1 clústeres con C = %2 alcanzó el corte, tamaño %3</translation>
    </message>
    <message>
        <source>Site number %1, at position %2</source>
        <translation>Sitio número %1, en la posición %2</translation>
    </message>
    <message>
        <source>first site</source>
        <translation>primer sitio</translation>
    </message>
    <message>
        <source>its cluster, with the bonds as arcs</source>
        <translation>su clúster, con los enlaces como arcos</translation>
    </message>
    <message>
        <source>other sites; a line is a long stretch of them</source>
        <translation>otros sitios; una línea es un tramo largo</translation>
    </message>
</context>
<context>
    <name>lrperc::GrowthPanel</name>
    <message>
        <source>P is the share of clusters that reach n sites. At the threshold it falls as n^{−θ}, so P·n^θ stays level. A known slow correction is divided out.</source>
        <translation>P es la fracción de clústeres que alcanzan n sitios. En el umbral cae como n^{−θ}, así que P·n^θ queda horizontal. Se divide por una corrección lenta conocida.</translation>
    </message>
    <message>
        <source>Growth against the cut-off</source>
        <translation>Crecimiento frente al corte</translation>
    </message>
    <message>
        <source>Growth against C</source>
        <translation>Crecimiento frente a C</translation>
    </message>
    <message>
        <source>Grow another</source>
        <translation>Otro clúster</translation>
    </message>
    <message>
        <source>Grows other clusters for the picture, at the present C.</source>
        <translation>Hace crecer otros clústeres para la imagen, con el C actual.</translation>
    </message>
    <message>
        <source>The cut-offs cross at C_c</source>
        <translation>Los cortes se cruzan en C_c</translation>
    </message>
    <message>
        <source>no crossing</source>
        <translation>sin cruce</translation>
    </message>
    <message>
        <source>Two independent methods look for the same threshold.</source>
        <translation>Dos métodos independientes buscan el mismo umbral.</translation>
    </message>
    <message>
        <source>They agree: the difference is %1 times its error.</source>
        <translation>Concuerdan: la diferencia es %1 veces su error.</translation>
    </message>
    <message>
        <source>The difference is %1 times its error, which chance seldom gives.</source>
        <translation>La diferencia es %1 veces su error, algo que el azar rara vez produce.</translation>
    </message>
    <message>
        <source>They disagree: the difference is %1 times its error. Try larger sizes.</source>
        <translation>Discrepan: la diferencia es %1 veces su error. Pruebe tamaños mayores.</translation>
    </message>
    <message>
        <source>Growth: %1</source>
        <translation>Crecimiento: %1</translation>
    </message>
    <message>
        <source>Crossings: %1</source>
        <translation>Cruces: %1</translation>
    </message>
    <message>
        <source>Growth is weak so close to σ = 1. The crossings, on the Curves page, do better here.</source>
        <translation>Tan cerca de σ = 1 el crecimiento es débil. Los cruces, en la página «Curvas», funcionan mejor aquí.</translation>
    </message>
</context>
<context>
    <name>lrperc::Help</name>
    <message>
        <source>The percolation chain</source>
        <translation>La cadena de percolación</translation>
    </message>
    <message>
        <source>N sites lie on a line or a ring. Each pair, a distance r apart, is joined by a bond independently of all others, with probability</source>
        <translation>Hay N sitios en una línea o un anillo. Cada par, a distancia r, se une con un enlace independientemente de los demás, con probabilidad</translation>
    </message>
    <message>
        <source>Sites linked by bonds form a cluster. For 0 &lt; σ &lt; 1, a cluster that holds a finite share of all sites appears once C passes the threshold C_c.</source>
        <translation>Los sitios unidos por enlaces forman un clúster. Para 0 &lt; σ &lt; 1, cuando C supera el umbral C_c aparece un clúster con una fracción finita de todos los sitios.</translation>
    </message>
    <message>
        <source>What is measured</source>
        <translation>Qué se mide</translation>
    </message>
    <message>
        <source>The sums run over the sizes s of all clusters, and ⟨ ⟩ is the average over realizations.</source>
        <translation>Las sumas recorren los tamaños s de todos los clústeres, y ⟨ ⟩ es el promedio sobre realizaciones.</translation>
    </message>
    <message>
        <source>S is the mean size of the cluster that a site belongs to. Q_G is near 0 when many small clusters compete, and near 1 when one dominates.</source>
        <translation>S es el tamaño medio del clúster al que pertenece un sitio. Q_G vale casi 0 cuando compiten muchos clústeres pequeños, y casi 1 cuando uno domina.</translation>
    </message>
    <message>
        <source>Crossings and exponents</source>
        <translation>Cruces y exponentes</translation>
    </message>
    <message>
        <source>Near the threshold, size enters through one variable only:</source>
        <translation>Cerca del umbral, el tamaño solo interviene a través de una variable:</translation>
    </message>
    <message>
        <source>So the curves of all sizes cross at C_c, and collapse onto one when drawn against x. Their slopes there give 1/ν. In general S grows as N^{2−η} at the threshold, and δη measures how far η lies from 2 − σ. The paper also prints S·N^σ, but only S·N^{−σ} crosses.</source>
        <translation>Por eso las curvas de todos los tamaños se cruzan en C_c, y colapsan en una al dibujarlas frente a x. Sus pendientes allí dan 1/ν. En general S crece como N^{2−η} en el umbral, y δη mide cuánto dista η de 2 − σ. El artículo también escribe S·N^σ, pero solo S·N^{−σ} tiene cruce.</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Errores</translation>
    </message>
    <message>
        <source>%1 means %2 ± %3, one standard error. Errors come from leaving out one share of the realizations at a time (the jackknife). That of the threshold also covers the drift of the crossings with size.</source>
        <translation>%1 significa %2 ± %3, un error estándar. Los errores se obtienen omitiendo cada vez una parte de las realizaciones (jackknife). El del umbral cubre además la deriva de los cruces con el tamaño.</translation>
    </message>
    <message>
        <source>The Ising chain</source>
        <translation>La cadena de Ising</translation>
    </message>
    <message>
        <source>Spins s_i = ±1 have the weight below, and m is their mean. A Swendsen-Wang sweep draws candidate bonds, keeps those between equal spins and flips each cluster at random. χ·N^{−σ} and the Binder ratio B cross at K_c.</source>
        <translation>Los espines s_i = ±1 tienen el peso de abajo, y m es su media. Un barrido de Swendsen-Wang sortea enlaces candidatos, conserva los que unen espines iguales e invierte cada clúster al azar. χ·N^{−σ} y el cociente de Binder B tienen su cruce en K_c.</translation>
    </message>
    <message>
        <source>The square lattice</source>
        <translation>La red cuadrada</translation>
    </message>
    <message>
        <source>Each bond between neighbours of an L × L lattice is open with probability p. Q_G and S·L^{−43/24} cross at p_c. The exact p_c = 1/2 and 1/ν = 3/4 make it a test of the method.</source>
        <translation>Cada enlace entre vecinos de una red L × L está abierto con probabilidad p. Q_G y S·L^{−43/24} tienen su cruce en p_c. Los valores exactos p_c = 1/2 y 1/ν = 3/4 la convierten en una prueba del método.</translation>
    </message>
    <message>
        <source>Definitions and formulas</source>
        <translation>Definiciones y fórmulas</translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation>En cualquier parte</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espacio</translation>
    </message>
    <message>
        <source>Run or pause</source>
        <translation>Ejecutar o pausar</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Restore the panels, then leave the presentation</source>
        <translation>Restaurar los paneles y luego salir de la presentación</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tab</translation>
    </message>
    <message>
        <source>Go to the next control</source>
        <translation>Ir al siguiente control</translation>
    </message>
    <message>
        <source>Plots and picture</source>
        <translation>Gráficas e imagen</translation>
    </message>
    <message>
        <source>Wheel, + and −</source>
        <translation>Rueda, + y −</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Arrastrar</translation>
    </message>
    <message>
        <source>Pan, or move the line</source>
        <translation>Desplazar, o mover la línea</translation>
    </message>
    <message>
        <source>Double click, Home</source>
        <translation>Doble clic, Inicio</translation>
    </message>
    <message>
        <source>Show everything again</source>
        <translation>Mostrar todo de nuevo</translation>
    </message>
    <message>
        <source>Click in the legend</source>
        <translation>Clic en la leyenda</translation>
    </message>
    <message>
        <source>Leave a size out of the analysis</source>
        <translation>Excluir un tamaño del análisis</translation>
    </message>
    <message>
        <source>Keyboard and mouse</source>
        <translation>Teclado y ratón</translation>
    </message>
    <message>
        <source>An explorer for one-dimensional long-range percolation. The model and the method are those of this paper; please cite it when you use the results:</source>
        <translation>Un explorador de la percolación unidimensional de largo alcance. El modelo y el método son los de este artículo; cítelo si usa los resultados:</translation>
    </message>
    <message>
        <source>The German, Spanish and Italian texts are model-translated.</source>
        <translation>Los textos en alemán, español e italiano los tradujo un modelo de lenguaje.</translation>
    </message>
    <message>
        <source>About lrperc</source>
        <translation>Acerca de lrperc</translation>
    </message>
    <message>
        <source>Arrow keys</source>
        <translation>Flechas</translation>
    </message>
    <message>
        <source>Move the line, or walk from site to site</source>
        <translation>Mover la línea, o ir de sitio en sitio</translation>
    </message>
    <message>
        <source>realization</source>
        <translation>realización</translation>
    </message>
    <message>
        <source>One random outcome of all bonds. The seed fixes which ones are drawn.</source>
        <translation>Un resultado al azar de todos los enlaces. La semilla fija cuáles salen.</translation>
    </message>
    <message>
        <source>giant cluster</source>
        <translation>clúster gigante</translation>
    </message>
    <message>
        <source>A cluster whose share of all sites stays above zero however large N grows.</source>
        <translation>Un clúster cuya fracción de los sitios no tiende a cero por mucho que crezca N.</translation>
    </message>
    <message>
        <source>spanning cluster</source>
        <translation>clúster percolante</translation>
    </message>
    <message>
        <source>A cluster that reaches from one edge of a lattice to the opposite one.</source>
        <translation>Un clúster que llega de un borde de la red al opuesto.</translation>
    </message>
    <message>
        <source>n_s is the number of clusters of size s per site. At the threshold it falls as s^{−τ}.</source>
        <translation>n_s es el número de clústeres de tamaño s por sitio. En el umbral decae como s^{−τ}.</translation>
    </message>
    <message>
        <source>susceptibility</source>
        <translation>susceptibilidad</translation>
    </message>
    <message>
        <source>The name of S, and of χ for spins.</source>
        <translation>El nombre de S, y de χ para los espines.</translation>
    </message>
    <message>
        <source>window, grid</source>
        <translation>intervalo, malla</translation>
    </message>
    <message>
        <source>The range of C that is measured, and the evenly spaced values within it.</source>
        <translation>El rango de C que se mide y los valores equiespaciados dentro de él.</translation>
    </message>
    <message>
        <source>drift</source>
        <translation>deriva</translation>
    </message>
    <message>
        <source>The slow approach of the crossings to the threshold as the sizes grow. More realizations do not reduce it.</source>
        <translation>El lento acercamiento de los cruces al umbral al crecer los tamaños. Más realizaciones no la reducen.</translation>
    </message>
    <message>
        <source>The exponent of the transition&apos;s width, which shrinks as N^{−1/ν}.</source>
        <translation>El exponente de la anchura de la transición, que decrece como N^{−1/ν}.</translation>
    </message>
    <message>
        <source>mismatch</source>
        <translation>discrepancia</translation>
    </message>
    <message>
        <source>The typical relative gap between the curves of a collapse.</source>
        <translation>La separación relativa típica entre las curvas de un colapso.</translation>
    </message>
    <message>
        <source>The squared misses of a fit, in units of the errors, per degree of freedom. A good fit has about 1 or less. It is unrelated to the χ of spins.</source>
        <translation>Los residuos al cuadrado de un ajuste, en unidades del error, por grado de libertad. Un buen ajuste da cerca de 1 o menos. No tiene relación con la χ de los espines.</translation>
    </message>
    <message>
        <source>Riemann&apos;s zeta function: ζ(1+σ) is the sum of 1/r^{1+σ} over r = 1, 2, 3, …</source>
        <translation>La función zeta de Riemann: ζ(1+σ) es la suma de 1/r^{1+σ} sobre r = 1, 2, 3, …</translation>
    </message>
    <message>
        <source>Schulman&apos;s bound</source>
        <translation>cota de Schulman</translation>
    </message>
    <message>
        <source>C_c ≥ 1/(2ζ(1+σ)). Below it a site has less than one bond on average, so every cluster stays finite.</source>
        <translation>C_c ≥ 1/(2ζ(1+σ)). Por debajo, un sitio tiene en promedio menos de un enlace y todo clúster es finito.</translation>
    </message>
    <message>
        <source>mean field</source>
        <translation>campo medio</translation>
    </message>
    <message>
        <source>The theory that ignores loops, as if each cluster were a tree. Its exponents, such as 1/ν = σ, hold for σ &lt; 1/3.</source>
        <translation>La teoría que ignora los ciclos, como si cada clúster fuera un árbol. Sus exponentes, como 1/ν = σ, valen para σ &lt; 1/3.</translation>
    </message>
    <message>
        <source>ε-expansion</source>
        <translation>desarrollo en ε</translation>
    </message>
    <message>
        <source>A series for 1/ν in powers of ε, which measures how far σ lies above 1/3. It holds only while ε is small.</source>
        <translation>Una serie para 1/ν en potencias de ε, que mide cuánto supera σ a 1/3. Solo vale con ε pequeño.</translation>
    </message>
    <message>
        <source>The exponent ν of short-range percolation, where only neighbours are joined. It depends on the dimension of the lattice.</source>
        <translation>El exponente ν de la percolación de corto alcance, donde solo se unen vecinos. Depende de la dimensión de la red.</translation>
    </message>
    <message>
        <source>effective dimension</source>
        <translation>dimensión efectiva</translation>
    </message>
    <message>
        <source>The chain resembles a short-range lattice in 2/σ dimensions, which gives the approximation 1/ν = σ/(2ν_{SR}).</source>
        <translation>La cadena se parece a una red de corto alcance en 2/σ dimensiones, lo que da la aproximación 1/ν = σ/(2ν_{SR}).</translation>
    </message>
    <message>
        <source>near σ = 1</source>
        <translation>cerca de σ = 1</translation>
    </message>
    <message>
        <source>An expansion from the other end, in which 1/ν vanishes as the square root of 1 − σ.</source>
        <translation>Un desarrollo desde el otro extremo, en el que 1/ν se anula como la raíz de 1 − σ.</translation>
    </message>
    <message>
        <source>autocorrelation time</source>
        <translation>tiempo de autocorrelación</translation>
    </message>
    <message>
        <source>The number of sweeps over which the spins remember their state.</source>
        <translation>El número de barridos durante los que los espines recuerdan su estado.</translation>
    </message>
    <message>
        <source>skip sampling</source>
        <translation>por saltos</translation>
    </message>
    <message>
        <source>Drawing how many pairs to pass over before the next bond, in place of a coin toss for each pair.</source>
        <translation>Sortear cuántos pares saltar hasta el siguiente enlace, en vez de lanzar una moneda por par.</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>Glosario</translation>
    </message>
    <message>
        <source>cut-off n</source>
        <translation>corte n</translation>
    </message>
    <message>
        <source>In growth, a size at which the clusters that have come so far are counted. The largest one stops them.</source>
        <translation>En el crecimiento, un tamaño en el que se cuentan los clústeres que han llegado hasta él. El mayor los detiene.</translation>
    </message>
    <message>
        <source>The share of grown clusters that reach at least n sites.</source>
        <translation>La fracción de los clústeres que alcanzan al menos n sitios.</translation>
    </message>
    <message>
        <source>At the threshold P falls as n^{−θ}, with θ = (1 − σ)/(1 + σ), but at most 1/2.</source>
        <translation>En el umbral P cae como n^{−θ}, con θ = (1 − σ)/(1 + σ), pero como mucho 1/2.</translation>
    </message>
    <message>
        <source>The plane</source>
        <translation>El plano</translation>
    </message>
    <message>
        <source>Each pair of L × L sites is bonded with the probability below, where r is their straight-line distance. The dimension d is 2, where that of the chain is 1. S·L^{−σ} crosses at C_c. From σ = 1.5 on that power is in dispute, so C_c comes from Q_G.</source>
        <translation>Cada par de los L × L sitios se enlaza con la probabilidad de abajo, donde r es su distancia en línea recta. La dimensión d es 2, y la de la cadena, 1. S·L^{−σ} se cruza en C_c. Desde σ = 1,5 esa potencia está en disputa, así que C_c sale de Q_G.</translation>
    </message>
    <message>
        <source>The chance that neighbours bond, if they have one of their own. C then sets only the longer bonds.</source>
        <translation>La probabilidad de que los vecinos se enlacen, si tienen una propia. Entonces C solo fija los enlaces más largos.</translation>
    </message>
    <message>
        <source>The libraries&apos; notices are in %1, and the source is in %2. Both lie beside this page.</source>
        <translation>Los avisos de las bibliotecas están en %1, y el código fuente en %2. Ambos están junto a esta página.</translation>
    </message>
    <message>
        <source>The libraries&apos; notices are in %1, and the source is in %2. Both lie beside this program.</source>
        <translation>Los avisos de las bibliotecas están en %1, y el código fuente en %2. Ambos están junto a este programa.</translation>
    </message>
    <message>
        <source>The browser keeps many shortcuts for itself, so some commands have a plain key here. Those work unless you are typing in a box.</source>
        <translation>El navegador se reserva muchos atajos, así que aquí algunas órdenes tienen una tecla simple. Funcionan salvo que esté escribiendo en un campo.</translation>
    </message>
    <message>
        <source>It is built with Qt, QCustomPlot, GSL, Random123 and Highway, and on Linux also with Qt Charts. Some of these are under the GNU GPL, version 3, which therefore covers this binary.</source>
        <translation>Está hecho con Qt, QCustomPlot, GSL, Random123 y Highway, y en Linux también con Qt Charts. Algunos de ellos están bajo la GNU GPL, versión 3, que por tanto cubre este binario.</translation>
    </message>
    <message>
        <source>outbreak</source>
        <translation>brote</translation>
    </message>
    <message>
        <source>An epidemic in which each case infects, one generation later, all sites that it has a bond to.</source>
        <translation>Una epidemia en la que cada caso infecta, una generación después, todos los sitios con los que tiene un enlace.</translation>
    </message>
    <message>
        <source>The connectivity: the chance that two sites r apart are in one cluster.</source>
        <translation>La conectividad: la probabilidad de que dos sitios a distancia r estén en un mismo clúster.</translation>
    </message>
    <message>
        <source>The mean number of bonds on the shortest path between two connected sites r apart.</source>
        <translation>El número medio de enlaces del camino más corto entre dos sitios conectados a distancia r.</translation>
    </message>
    <message>
        <source>The fractal dimension. At the threshold the sites of the largest cluster grow as this power of the size.</source>
        <translation>La dimensión fractal. En el umbral, los sitios del clúster más grande crecen como esta potencia del tamaño.</translation>
    </message>
    <message>
        <source>Near the threshold the giant cluster&apos;s share grows as (C − C_c)^β, and S as |C − C_c|^{−γ}.</source>
        <translation>Cerca del umbral la fracción del clúster gigante crece como (C − C_c)^β, y S como |C − C_c|^{−γ}.</translation>
    </message>
    <message>
        <source>hyperscaling</source>
        <translation>hiperescalado</translation>
    </message>
    <message>
        <source>The relations between the exponents that contain the dimension d, such as τ = 1 + d/d_f. They fail in mean field.</source>
        <translation>Las relaciones entre los exponentes que contienen la dimensión d, como τ = 1 + d/d_f. Fallan en campo medio.</translation>
    </message>
    <message>
        <source>In site percolation each site is occupied with probability p, and occupied neighbours are connected. The threshold is higher, near 0.593, and the exponents are the same.</source>
        <translation>En la percolación de sitios cada sitio está ocupado con probabilidad p, y los vecinos ocupados están conectados. El umbral es más alto, cerca de 0,593, y los exponentes son los mismos.</translation>
    </message>
    <message>
        <source>Click or Enter on a site</source>
        <translation>Clic o Intro en un sitio</translation>
    </message>
    <message>
        <source>Start an outbreak there</source>
        <translation>Empezar allí un brote</translation>
    </message>
    <message>
        <source>N is the number of sites in a chain, and L the number along one side of a square.</source>
        <translation>N es el número de sitios de una cadena, y L el número a lo largo de un lado de un cuadrado.</translation>
    </message>
    <message>
        <source>A probability: that of a bond between two sites or, in site percolation, that a site is occupied.</source>
        <translation>Una probabilidad: la de un enlace entre dos sitios o, en la percolación de sitios, la de que un sitio esté ocupado.</translation>
    </message>
    <message>
        <source>The distance between two sites. Neighbours have r = 1.</source>
        <translation>La distancia entre dos sitios. Los vecinos tienen r = 1.</translation>
    </message>
    <message>
        <source>The factor in the probability of a bond, p = C/r^{1+σ}. The larger it is, the more bonds there are.</source>
        <translation>El factor en la probabilidad de un enlace, p = C/r^{1+σ}. Cuanto mayor es, más enlaces hay.</translation>
    </message>
    <message>
        <source>The Greek letter sigma. The larger it is, the rarer long bonds are.</source>
        <translation>La letra griega sigma. Cuanto mayor es, más raros son los enlaces largos.</translation>
    </message>
    <message>
        <source>cluster</source>
        <translation>clúster</translation>
    </message>
    <message>
        <source>A group of sites that are linked by bonds, directly or by way of other sites.</source>
        <translation>Un grupo de sitios unidos por enlaces, directamente o a través de otros sitios.</translation>
    </message>
    <message>
        <source>The size of a cluster, which is the number of its sites.</source>
        <translation>El tamaño de un clúster, es decir, el número de sus sitios.</translation>
    </message>
    <message>
        <source>The threshold: the value at which a giant cluster first appears in an endless system.</source>
        <translation>El umbral: el valor en que aparece por primera vez un clúster gigante en un sistema infinito.</translation>
    </message>
    <message>
        <source>A sum over all clusters. For clusters of 3 and 2 sites, Σs^2 = 9 + 4.</source>
        <translation>Una suma sobre todos los clústeres. Para clústeres de 3 y 2 sitios, Σs^2 = 9 + 4.</translation>
    </message>
    <message>
        <source>The mean size of the cluster that a randomly chosen site belongs to, S = Σs^2/N.</source>
        <translation>El tamaño medio del clúster al que pertenece un sitio elegido al azar, S = Σs^2/N.</translation>
    </message>
    <message>
        <source>The average of Σs^4/(Σs^2)^2. It is near 0 among many similar clusters, and 1 when one dominates.</source>
        <translation>La media de Σs^4/(Σs^2)^2. Está cerca de 0 entre muchos clústeres parecidos, y vale 1 cuando uno domina.</translation>
    </message>
    <message>
        <source>At the threshold S grows as N^{2−η}. The gap between η and its predicted value 2 − σ is δη.</source>
        <translation>En el umbral S crece como N^{2−η}. La diferencia entre η y su valor previsto, 2 − σ, es δη.</translation>
    </message>
    <message>
        <source>The dimension: 1 for a chain, and 2 for a plane.</source>
        <translation>La dimensión: 1 para una cadena y 2 para un plano.</translation>
    </message>
    <message>
        <source>The strength with which the spins of the Ising chain align.</source>
        <translation>La intensidad con que se alinean los espines de la cadena de Ising.</translation>
    </message>
    <message>
        <source>For spins, the susceptibility χ takes the place of S, and the Binder ratio B that of Q_G.</source>
        <translation>Con espines, la susceptibilidad χ ocupa el lugar de S, y el cociente de Binder B el de Q_G.</translation>
    </message>
    <message>
        <source>A measure of how far σ lies above 1/3, where mean field ends.</source>
        <translation>Una medida de cuánto supera σ a 1/3, donde acaba el campo medio.</translation>
    </message>
    <message>
        <source>The number of sites that a growing cluster has reached.</source>
        <translation>El número de sitios que ha alcanzado un clúster que crece.</translation>
    </message>
    <message>
        <source>Nothing on this page has all of these words.</source>
        <translation>Nada en esta página contiene todas estas palabras.</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Shows only what has all of these words. Type sigma for σ.</source>
        <translation>Muestra solo lo que contiene todas estas palabras. Escriba sigma para σ.</translation>
    </message>
    <message>
        <source>Search for a word or a symbol</source>
        <translation>Buscar una palabra o un símbolo</translation>
    </message>
</context>
<context>
    <name>lrperc::LargestPanel</name>
    <message>
        <source>Largest cluster against %1</source>
        <translation>Clúster más grande frente a %1</translation>
    </message>
    <message>
        <source>Below the threshold the largest cluster holds almost none of the sites, and above it a good share. Each smooth curve is the average for one size, and the red staircase is the realization in the picture. Drag the red line to change %1.</source>
        <translation>Por debajo del umbral el clúster más grande no abarca casi ningún sitio, y por encima una buena parte. Cada curva suave es el promedio de un tamaño, y la escalera roja es la realización de la imagen. Arrastre la línea roja para cambiar %1.</translation>
    </message>
    <message>
        <source>Sizes of more than a million sites would take too long here, so smaller ones are shown.</source>
        <translation>Los tamaños de más de un millón de sitios tardarían demasiado aquí, así que se muestran otros menores.</translation>
    </message>
</context>
<context>
    <name>lrperc::LessonCard</name>
    <message>
        <source>You made none.</source>
        <translation>No hizo ninguna.</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Qué ha pasado</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Commits you to this prediction.</source>
        <translation>Le compromete con esta predicción.</translation>
    </message>
    <message>
        <source>Predict</source>
        <translation>Prediga</translation>
    </message>
    <message>
        <source>Try</source>
        <translation>Pruebe</translation>
    </message>
    <message>
        <source>On screen</source>
        <translation>En pantalla</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Por qué</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Your prediction</source>
        <translation>Su predicción</translation>
    </message>
    <message>
        <source>Click that place on the plot.</source>
        <translation>Pulse ese lugar en la gráfica.</translation>
    </message>
</context>
<context>
    <name>lrperc::LessonFileCommands</name>
    <message>
        <source>Lessons</source>
        <translation>Lecciones</translation>
    </message>
    <message>
        <source>&amp;Open a lesson file…</source>
        <translation>A&amp;brir un archivo de lección…</translation>
    </message>
    <message>
        <source>&amp;Save this view as a lesson…</source>
        <translation>&amp;Guardar esta vista como lección…</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <translation>Abrir una lección</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Save this view as a lesson</source>
        <translation>Guardar esta vista como lección</translation>
    </message>
    <message>
        <source>Saved %1. Write its texts in any text editor.</source>
        <translation>Se guardó %1. Escriba sus textos en cualquier editor de texto.</translation>
    </message>
    <message>
        <source>My lesson</source>
        <translation>Mi lección</translation>
    </message>
    <message>
        <source>Say here what is on the screen.</source>
        <translation>Diga aquí qué hay en la pantalla.</translation>
    </message>
    <message>
        <source>Ask here for a prediction.</source>
        <translation>Pida aquí una predicción.</translation>
    </message>
    <message>
        <source>Name here one thing to try.</source>
        <translation>Indique aquí una cosa que probar.</translation>
    </message>
    <message>
        <source>Explain here what happened.</source>
        <translation>Explique aquí qué ha pasado.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Se guardó %1.</translation>
    </message>
    <message>
        <source>Save my &amp;answers…</source>
        <translation>Guardar &amp;mis respuestas…</translation>
    </message>
    <message>
        <source>&amp;Forget my answers…</source>
        <translation>&amp;Olvidar mis respuestas…</translation>
    </message>
    <message>
        <source>&amp;Write lessons and courses…</source>
        <translation>&amp;Escribir lecciones y cursos…</translation>
    </message>
    <message>
        <source>Save the lessons</source>
        <translation>Guardar las lecciones</translation>
    </message>
    <message>
        <source>Save my answers</source>
        <translation>Guardar mis respuestas</translation>
    </message>
    <message>
        <source>Forget my answers</source>
        <translation>Olvidar mis respuestas</translation>
    </message>
    <message>
        <source>This deletes your predictions and measured values in all lessons, so that the course begins afresh.</source>
        <translation>Esto borra sus predicciones y valores medidos en todas las lecciones, y el curso empieza de nuevo.</translation>
    </message>
</context>
<context>
    <name>lrperc::LessonForm</name>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>The heading of the lesson&apos;s card.</source>
        <translation>El encabezado de la tarjeta de la lección.</translation>
    </message>
    <message>
        <source>On screen</source>
        <translation>En pantalla</translation>
    </message>
    <message>
        <source>Say what the student sees. Underscores and carets make subscripts and superscripts.</source>
        <translation>Diga qué ve el estudiante. El guion bajo y el circunflejo dan subíndices y superíndices.</translation>
    </message>
    <message>
        <source>Predict</source>
        <translation>Prediga</translation>
    </message>
    <message>
        <source>Ask for a prediction.</source>
        <translation>Pida una predicción.</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>Write two to five predictions to choose from, one in each line.</source>
        <translation>Escriba de dos a cinco predicciones para elegir, una por línea.</translation>
    </message>
    <message>
        <source>Right answer</source>
        <translation>Respuesta correcta</translation>
    </message>
    <message>
        <source>The card shows it beside the student&apos;s prediction.</source>
        <translation>La tarjeta la muestra junto a la predicción del estudiante.</translation>
    </message>
    <message>
        <source>Try</source>
        <translation>Pruebe</translation>
    </message>
    <message>
        <source>Name one thing to do.</source>
        <translation>Indique una cosa que hacer.</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Muéstremelo</translation>
    </message>
    <message>
        <source>The steps that carry the task out, with semicolons between them. Their controls are highlighted.</source>
        <translation>Los pasos que realizan la tarea, separados por punto y coma. Sus controles se resaltan.</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Por qué</translation>
    </message>
    <message>
        <source>Explain what happened.</source>
        <translation>Explique qué ha pasado.</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Ocultar</translation>
    </message>
    <message>
        <source>Add a step</source>
        <translation>Añadir un paso</translation>
    </message>
    <message>
        <source>Lists the controls that a step can use.</source>
        <translation>Enumera los controles que puede usar un paso.</translation>
    </message>
    <message>
        <source>Tabs</source>
        <translation>Pestañas</translation>
    </message>
    <message>
        <source>Hides the tabs and the buttons of the pages.</source>
        <translation>Oculta las pestañas y los botones de las páginas.</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Controles</translation>
    </message>
    <message>
        <source>Hides all controls but those of the steps, and those that you keep.</source>
        <translation>Oculta todos los controles salvo los de los pasos y los que usted conserve.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Hides the result box, and on which side of the threshold the picture lies.</source>
        <translation>Oculta el cuadro de resultados, y a qué lado del umbral está la imagen.</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Marcas</translation>
    </message>
    <message>
        <source>Hides the lines and words on plots that state a result, until the explanation.</source>
        <translation>Oculta hasta la explicación las líneas y palabras de las gráficas que dan un resultado.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>Hides the curves and points until the student has made a prediction.</source>
        <translation>Oculta las curvas y los puntos hasta que el estudiante haya hecho una predicción.</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Conservar</translation>
    </message>
    <message>
        <source>Chooses further controls that stay on screen.</source>
        <translation>Elige otros controles que siguen en pantalla.</translation>
    </message>
    <message>
        <source>None is marked</source>
        <translation>Ninguna está marcada</translation>
    </message>
    <message>
        <source>The student clicks on the plot instead</source>
        <translation>En su lugar, un clic en la gráfica</translation>
    </message>
</context>
<context>
    <name>lrperc::LessonGuide</name>
    <message>
        <source>‹ Back</source>
        <translation>‹ Atrás</translation>
    </message>
    <message>
        <source>&amp;Next lesson</source>
        <translation>Lección &amp;siguiente</translation>
    </message>
    <message>
        <source>Next ›</source>
        <translation>Siguiente ›</translation>
    </message>
    <message>
        <source>&amp;Restart the lesson</source>
        <translation>&amp;Reiniciar la lección</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Reiniciar</translation>
    </message>
    <message>
        <source>Sets the lesson up again, as it began.</source>
        <translation>Prepara de nuevo la lección, tal como empezó.</translation>
    </message>
    <message>
        <source>Show the lesson&apos;s &amp;text</source>
        <translation>Mostrar el &amp;texto de la lección</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Without the text, the figures have more room.</source>
        <translation>Sin el texto, las figuras tienen más espacio.</translation>
    </message>
    <message>
        <source>&amp;Close the lesson</source>
        <translation>&amp;Cerrar la lección</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Atrás</translation>
    </message>
    <message>
        <source>Goes back to the question, or to the lesson before.</source>
        <translation>Vuelve a la pregunta o a la lección anterior.</translation>
    </message>
    <message>
        <source>Removes this card, and brings back the usual settings and view.</source>
        <translation>Quita esta tarjeta y restablece los ajustes y la vista habituales.</translation>
    </message>
    <message>
        <source>&amp;Explain what happened</source>
        <translation>&amp;Explicar qué ha pasado</translation>
    </message>
    <message>
        <source>Explain ›</source>
        <translation>Explicar ›</translation>
    </message>
    <message>
        <source>Reads the lesson&apos;s file again.</source>
        <translation>Vuelve a leer el archivo de la lección.</translation>
    </message>
    <message>
        <source>&amp;This lesson</source>
        <translation>Esta &amp;lección</translation>
    </message>
    <message>
        <source>&amp;Go on with the course</source>
        <translation>&amp;Seguir con el curso</translation>
    </message>
    <message>
        <source>Lessons of t&amp;hat course</source>
        <translation>Lecciones de ese &amp;curso</translation>
    </message>
    <message>
        <source>Carries out the task if you have not, and explains what happened. Then it opens the next lesson.</source>
        <translation>Realiza la tarea si usted no lo ha hecho, y explica qué ha pasado. Después abre la lección siguiente.</translation>
    </message>
    <message>
        <source>&amp;Show me</source>
        <translation>&amp;Muéstremelo</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Muéstremelo</translation>
    </message>
    <message>
        <source>Carries out the task for you.</source>
        <translation>Realiza la tarea por usted.</translation>
    </message>
    <message>
        <source>Show &amp;all that the lesson hides</source>
        <translation>Mostrar todo lo que &amp;oculta la lección</translation>
    </message>
    <message>
        <source>Brings back all tabs, controls and results, and keeps the lesson&apos;s card.</source>
        <translation>Recupera todas las pestañas, controles y resultados, y conserva la tarjeta de la lección.</translation>
    </message>
    <message>
        <source>Start the course</source>
        <translation>Empezar el curso</translation>
    </message>
    <message>
        <source>Opens the first lesson.</source>
        <translation>Abre la primera lección.</translation>
    </message>
    <message>
        <source>New to percolation? A short course shows you what this window is about. The Lessons menu has it too.</source>
        <translation>¿Es nueva para usted la percolación? Un curso breve le muestra de qué trata esta ventana. También está en el menú Lecciones.</translation>
    </message>
    <message>
        <source>Chapter %1</source>
        <translation>Capítulo %1</translation>
    </message>
    <message>
        <source>The course of lrperc</source>
        <translation>El curso de lrperc</translation>
    </message>
</context>
<context>
    <name>lrperc::LessonRun</name>
    <message>
        <source>your prediction</source>
        <translation>su predicción</translation>
    </message>
</context>
<context>
    <name>lrperc::LinkCommands</name>
    <message>
        <source>The link is on the clipboard.</source>
        <translation>El enlace web está en el portapapeles.</translation>
    </message>
    <message>
        <source>It has the settings and the seed, but not the file&apos;s data.</source>
        <translation>Lleva los ajustes y la semilla, pero no los datos del archivo.</translation>
    </message>
    <message>
        <source>Its run ends sooner, since a link has limits.</source>
        <translation>Su ejecución termina antes, porque un enlace web tiene límites.</translation>
    </message>
    <message>
        <source>Address for links</source>
        <translation>Dirección para enlaces web</translation>
    </message>
    <message>
        <source>A link opens lrperc in a browser. Give the address of the site where it is published.</source>
        <translation>Un enlace web abre lrperc en un navegador. Indique la dirección del sitio web donde está publicado.</translation>
    </message>
    <message>
        <source>Give an address that begins with https:// or http://, and has no spaces, user name or password.</source>
        <translation>Indique una dirección que empiece por https:// o http://, sin espacios, nombre de usuario ni contraseña.</translation>
    </message>
    <message>
        <source>It leaves out pinned scans, and pins that are past its limits.</source>
        <translation>Omite los escaneos fijados, y los cálculos fijados que superan sus límites.</translation>
    </message>
</context>
<context>
    <name>lrperc::MainWindow</name>
    <message>
        <source>Stop the search</source>
        <translation>Detener la búsqueda</translation>
    </message>
    <message>
        <source>&amp;Find the threshold</source>
        <translation>&amp;Hallar el umbral</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Simulation</source>
        <translation>&amp;Simulación</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Lecciones</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Ay&amp;uda</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulación</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menú</translation>
    </message>
    <message>
        <source>The run before this one is kept. Undo brings it back.</source>
        <translation>El cálculo anterior se conserva. «Deshacer» lo recupera.</translation>
    </message>
    <message>
        <source>Unsaved work from %1 was kept: %2. You also find it in the File menu.</source>
        <translation>Se conservó trabajo sin guardar del %1: %2. También está en el menú «Archivo».</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modelo</translation>
    </message>
    <message>
        <source>All commands, and the lessons.</source>
        <translation>Todas las órdenes, y las lecciones.</translation>
    </message>
    <message>
        <source>Press Space to start the scan.</source>
        <translation>Pulse Espacio para iniciar el escaneo.</translation>
    </message>
    <message>
        <source>Find the threshold</source>
        <translation>Buscar el umbral</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Comparar</translation>
    </message>
    <message>
        <source>Opens these autosaved copies. Undo leads from the newer to the older.</source>
        <translation>Abre estas copias guardadas automáticamente. «Deshacer» lleva de las más nuevas a las más antiguas.</translation>
    </message>
    <message>
        <source>Deletes these autosaved copies.</source>
        <translation>Borra estas copias guardadas automáticamente.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Recuperar</translation>
    </message>
</context>
<context>
    <name>lrperc::PageChooser</name>
    <message>
        <source>Questions</source>
        <translation>Preguntas</translation>
    </message>
    <message>
        <source>Each tab asks one question of the same simulation.</source>
        <translation>Cada pestaña hace una pregunta a la misma simulación.</translation>
    </message>
</context>
<context>
    <name>lrperc::PhaseDiagramPanel</name>
    <message>
        <source>Published values</source>
        <translation>Valores publicados</translation>
    </message>
    <message>
        <source>Table I of the paper. It is shown for comparison and enters no estimate.</source>
        <translation>Tabla I del artículo. Se muestra para comparar y no entra en ninguna estimación.</translation>
    </message>
    <message>
        <source>All plots</source>
        <translation>Todas las gráficas</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>Exponent η</source>
        <translation>Exponente η</translation>
    </message>
    <message>
        <source>Exponent 1/ν</source>
        <translation>Exponente 1/ν</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Part shown</source>
        <translation>Parte mostrada</translation>
    </message>
    <message>
        <source>Shows everything, or enlarges one part.</source>
        <translation>Muestra todo o amplía una parte.</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 frente a %2</translation>
    </message>
    <message>
        <source>The threshold rises with σ, as long bonds become rarer.</source>
        <translation>El umbral sube con σ, pues los enlaces largos se vuelven más raros.</translation>
    </message>
    <message>
        <source>The transition narrows as the size to the power −1/ν.</source>
        <translation>La transición se estrecha como el tamaño elevado a −1/ν.</translation>
    </message>
    <message>
        <source>The paper expects the exponents in d dimensions to depend on σ/d alone. Scan the chain and the plane to compare them.</source>
        <translation>El artículo espera que los exponentes en d dimensiones dependan solo de σ/d. Escanee la cadena y el plano para compararlos.</translation>
    </message>
    <message>
        <source>Chain and plane</source>
        <translation>Cadena y plano</translation>
    </message>
    <message>
        <source>At the threshold, correlations fall off with distance as r^{%1−η}. Theory predicts η = %2.</source>
        <translation>En el umbral, las correlaciones decaen con la distancia como r^{%1−η}. La teoría predice η = %2.</translation>
    </message>
    <message>
        <source>The measured η minus its prediction %1. It should be zero within its errors.</source>
        <translation>El η medido menos su predicción %1. Debería ser cero dentro de sus errores.</translation>
    </message>
    <message>
        <source>The boundary joins the thresholds of the scan, and what they leave open is not shaded.</source>
        <translation>La frontera une los umbrales del escaneo, y lo que estos dejan abierto no se sombrea.</translation>
    </message>
</context>
<context>
    <name>lrperc::PictureBar</name>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Sweep %1</source>
        <translation>Recorrer %1</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Animates one Swendsen-Wang update after another.</source>
        <translation>Anima una actualización de Swendsen-Wang tras otra.</translation>
    </message>
    <message>
        <source>Raises %1 through the transition. Bonds are added to the same realization, so its clusters grow and merge.</source>
        <translation>Sube %1 a través de la transición. Se añaden enlaces a la misma realización, y sus clústeres crecen y se funden.</translation>
    </message>
    <message>
        <source>Next stage</source>
        <translation>Siguiente etapa</translation>
    </message>
    <message>
        <source>An update draws candidate bonds, keeps those between equal spins, finds the clusters and flips each with probability 1/2.</source>
        <translation>Una actualización sortea enlaces candidatos, conserva los que unen espines iguales, halla los clústeres e invierte cada uno con probabilidad 1/2.</translation>
    </message>
    <message>
        <source>Both panels</source>
        <translation>Ambos paneles</translation>
    </message>
    <message>
        <source>Realization</source>
        <translation>Realización</translation>
    </message>
    <message>
        <source>Possible bonds</source>
        <translation>Enlaces posibles</translation>
    </message>
    <message>
        <source>Panels of the picture</source>
        <translation>Paneles de la imagen</translation>
    </message>
    <message>
        <source>Every pair of sites can be joined, and long bonds are less likely. A realization is one random outcome.</source>
        <translation>Cualquier par de sitios puede unirse, y los enlaces largos son menos probables. Una realización es un resultado aleatorio.</translation>
    </message>
    <message>
        <source>Size of the picture</source>
        <translation>Tamaño de la imagen</translation>
    </message>
    <message>
        <source>The size of the pictured system, from 2 to %1. The curves have sizes of their own.</source>
        <translation>El tamaño del sistema dibujado, de 2 a %1. Las curvas tienen sus propios tamaños.</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Alejar</translation>
    </message>
    <message>
        <source>Shows more sites.</source>
        <translation>Muestra más sitios.</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Acercar</translation>
    </message>
    <message>
        <source>Shows fewer sites, and the short bonds between them.</source>
        <translation>Muestra menos sitios, y los enlaces cortos entre ellos.</translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation>Restablecer el zoom</translation>
    </message>
    <message>
        <source>Shows the whole system again.</source>
        <translation>Muestra de nuevo todo el sistema.</translation>
    </message>
    <message>
        <source>Lets the outbreak spread, one generation after another.</source>
        <translation>Deja que el brote se propague, una generación tras otra.</translation>
    </message>
    <message>
        <source>Goes on by one generation, in which the new cases infect all sites that they have a bond to.</source>
        <translation>Avanza una generación, en la que los casos nuevos infectan todos los sitios con los que tienen un enlace.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>Next generation</source>
        <translation>Siguiente generación</translation>
    </message>
</context>
<context>
    <name>lrperc::PictureCanvas</name>
    <message>
        <source>Picture of one realization</source>
        <translation>Imagen de una realización</translation>
    </message>
    <message>
        <source>Point at a cluster for its size. The wheel or + and − zoom, dragging pans, the arrow keys walk from site to site, and Home or a double click shows everything.</source>
        <translation>Señale un clúster para ver su tamaño. La rueda o + y − hacen zoom, arrastrar desplaza, las flechas van de sitio en sitio, e Inicio o un doble clic muestra todo.</translation>
    </message>
    <message>
        <source>Sites joined by bonds form a cluster and share a colour. The largest cluster is red and bold, and lone sites are grey.</source>
        <translation>Los sitios unidos por enlaces forman un clúster y comparten color. El clúster más grande es rojo y grueso, y los sitios aislados son grises.</translation>
    </message>
    <message>
        <source>Click a site or press Enter on it to start an outbreak there. Then point at another for the shortest path.</source>
        <translation>Haga clic en un sitio o pulse Intro sobre él para empezar allí un brote. Luego señale otro para ver el camino más corto.</translation>
    </message>
    <message>
        <source>Row %1, column %2</source>
        <translation>Fila %1, columna %2</translation>
    </message>
    <message>
        <source>Site %1</source>
        <translation>Sitio %1</translation>
    </message>
</context>
<context>
    <name>lrperc::PicturePanel</name>
    <message>
        <source>Picture of one realization</source>
        <translation>Imagen de una realización</translation>
    </message>
</context>
<context>
    <name>lrperc::PinBar</name>
    <message>
        <source>Draw pinned run %1</source>
        <translation>Dibujar la ejecución fijada %1</translation>
    </message>
    <message>
        <source>Switch off to take this run off the plots. It stays pinned.</source>
        <translation>Desactívelo para quitar esta ejecución de las gráficas. Sigue fijada.</translation>
    </message>
    <message>
        <source>Unpin run %1</source>
        <translation>Soltar la ejecución %1</translation>
    </message>
    <message>
        <source>%1 (not drawn here)</source>
        <translation>%1 (no se dibuja aquí)</translation>
    </message>
</context>
<context>
    <name>lrperc::PinCommands</name>
    <message>
        <source>It is of another model, and is drawn when you choose that model. The table lists it now.</source>
        <translation>Es de otro modelo y se dibuja al elegir ese modelo. La tabla ya la incluye.</translation>
    </message>
    <message>
        <source>A scan is drawn in the phase diagram.</source>
        <translation>Un escaneo se dibuja en el diagrama de fases.</translation>
    </message>
    <message>
        <source>It is by the other method, and is drawn on the page of that method.</source>
        <translation>Es del otro método y se dibuja en la página de ese método.</translation>
    </message>
</context>
<context>
    <name>lrperc::PinController</name>
    <message>
        <source>There are no realizations to pin yet.</source>
        <translation>Aún no hay realizaciones que fijar.</translation>
    </message>
    <message>
        <source>Cannot pin %1. %2</source>
        <translation>No se puede fijar %1. %2</translation>
    </message>
    <message>
        <source>This run is pinned already, as #%1.</source>
        <translation>Esta ejecución ya está fijada, como #%1.</translation>
    </message>
    <message>
        <source>At most %1 runs can be pinned. Unpin one first.</source>
        <translation>Se pueden fijar como máximo %1 ejecuciones. Suelte antes una.</translation>
    </message>
    <message>
        <source>Pinned as #%1. It stays on the plots while other runs follow.</source>
        <translation>Fijada como #%1. Permanece en las gráficas mientras siguen otras ejecuciones.</translation>
    </message>
    <message>
        <source>The file&apos;s pins have taken the place of yours. The Compare menu brings yours back.</source>
        <translation>Las ejecuciones fijadas del archivo han sustituido a las suyas. El menú Comparar las recupera.</translation>
    </message>
</context>
<context>
    <name>lrperc::PlotView</name>
    <message>
        <source>Wheel or + and − zoom, dragging or Shift with an arrow pans, and a double click or 0 resets the view. [ and ] step along a curve, Up and Down change the curve.</source>
        <translation>La rueda o + y − hacen zoom, arrastrar o Mayús con una flecha desplaza, y un doble clic o 0 restablece la vista. [ y ] recorren una curva; Arriba y Abajo cambian de curva.</translation>
    </message>
    <message>
        <source>%1% in the picture</source>
        <translation>%1 % en la imagen</translation>
    </message>
    <message>
        <source>Pointer at (%1; %2)</source>
        <translation>Puntero en (%1; %2)</translation>
    </message>
    <message>
        <source>The data appear once you have made your prediction.</source>
        <translation>Los datos aparecen cuando haya hecho su predicción.</translation>
    </message>
</context>
<context>
    <name>lrperc::PresenterBar</name>
    <message>
        <source>Exponents</source>
        <translation>Exponentes</translation>
    </message>
    <message>
        <source>Shows or hides the exponents.</source>
        <translation>Muestra u oculta los exponentes.</translation>
    </message>
</context>
<context>
    <name>lrperc::ProgressView</name>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>How much of the target is done.</source>
        <translation>Qué parte del objetivo está hecha.</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>En marcha</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pausa</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminado</translation>
    </message>
    <message>
        <source>Sweeps per size: %1</source>
        <translation>Barridos por tamaño: %1</translation>
    </message>
    <message>
        <source>Realizations per size: %1</source>
        <translation>Realizaciones por tamaño: %1</translation>
    </message>
    <message>
        <source>%1 per second</source>
        <translation>%1 por segundo</translation>
    </message>
    <message>
        <source>Clusters per cut-off: %1</source>
        <translation>Clústeres por corte: %1</translation>
    </message>
    <message>
        <source>Nested samples per size: %1</source>
        <translation>Muestras anidadas por tamaño: %1</translation>
    </message>
    <message>
        <source>about %1 left</source>
        <translation>falta alrededor de %1</translation>
    </message>
</context>
<context>
    <name>lrperc::SaveDialog</name>
    <message>
        <source>Replace this file?</source>
        <translation>¿Reemplazar este archivo?</translation>
    </message>
    <message>
        <source>Replace these files?</source>
        <translation>¿Reemplazar estos archivos?</translation>
    </message>
    <message>
        <source>&amp;Download</source>
        <translation>&amp;Descargar</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nombre</translation>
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
        <translation>Un escaneo admite como máximo %1 valores de σ.</translation>
    </message>
    <message>
        <source>Scanning: σ = %1</source>
        <translation>Escaneando: σ = %1</translation>
    </message>
</context>
<context>
    <name>lrperc::ScanForm</name>
    <message>
        <source>Values of σ</source>
        <translation>Valores de σ</translation>
    </message>
    <message>
        <source>A list such as 0.2; 1/3; 0.5, or a range such as 0.1:0.9:9. Leave it empty for the usual twenty.</source>
        <translation>Una lista como 0.2; 1/3; 0.5, o un rango como 0.1:0.9:9. Déjelo vacío para usar los veinte habituales.</translation>
    </message>
    <message>
        <source>Seconds per σ</source>
        <translation>Segundos por σ</translation>
    </message>
    <message>
        <source>The time that each σ gets in all. A rough pass over all of them comes first.</source>
        <translation>El tiempo total que recibe cada σ. Primero se hace una pasada rápida por todos.</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Contorno</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Each σ gets a seed of its own, derived from this one.</source>
        <translation>Cada σ recibe su propia semilla, derivada de esta.</translation>
    </message>
    <message>
        <source>Error to reach</source>
        <translation>Error deseado</translation>
    </message>
    <message>
        <source>A σ ends before its time is up once its threshold has this error, such as 0.0001 or 0.02%.</source>
        <translation>Un σ termina antes de agotar su tiempo cuando su umbral tiene este error, por ejemplo 0,0001 o 0,02%.</translation>
    </message>
    <message>
        <source>%1 values from %2 to %3</source>
        <translation>%1 valores de %2 a %3</translation>
    </message>
</context>
<context>
    <name>lrperc::Session</name>
    <message>
        <source>%1 must be between 0 and %2.</source>
        <translation>%1 debe estar entre 0 y %2.</translation>
    </message>
</context>
<context>
    <name>lrperc::SideBySideDialog</name>
    <message>
        <source>Runs side by side</source>
        <translation>Ejecuciones lado a lado</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Saves this table as CSV or LaTeX.</source>
        <translation>Guarda esta tabla como CSV o LaTeX.</translation>
    </message>
    <message>
        <source>Settings that differ from the present run&apos;s are bold.</source>
        <translation>Los ajustes que difieren de la ejecución actual van en negrita.</translation>
    </message>
    <message>
        <source>present</source>
        <translation>actual</translation>
    </message>
    <message>
        <source>#%1 is a scan, and its σ nearest to the present one is shown.</source>
        <translation>#%1 es un escaneo, y se muestra su σ más cercano al actual.</translation>
    </message>
    <message>
        <source>A threshold agrees with the present one if the difference is within ±2 errors.</source>
        <translation>Un umbral concuerda con el actual si la diferencia no pasa de ±2 errores.</translation>
    </message>
</context>
<context>
    <name>lrperc::Sidebar</name>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Finds the threshold and the exponents for each σ in turn.</source>
        <translation>Halla el umbral y los exponentes para cada σ, uno tras otro.</translation>
    </message>
    <message>
        <source>Start the scan</source>
        <translation>Iniciar el escaneo</translation>
    </message>
    <message>
        <source>Pause the scan</source>
        <translation>Pausar el escaneo</translation>
    </message>
    <message>
        <source>Continue the scan</source>
        <translation>Continuar el escaneo</translation>
    </message>
    <message>
        <source>A rough pass over all values of σ comes first, and later passes shrink the errors. Click a point to see the curves behind it.</source>
        <translation>Primero se hace una pasada rápida por todos los valores de σ, y las siguientes reducen los errores. Pulse un punto para ver sus curvas.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Scan by %1</source>
        <translation>Escaneo por %1</translation>
    </message>
    <message>
        <source>Scan by the best method for each σ</source>
        <translation>Escaneo con el mejor método para cada σ</translation>
    </message>
    <message>
        <source>Each method keeps a scan of its own, and both are drawn. Growth applies only to the percolation chain. The scan by the best method takes the place of that by crossings.</source>
        <translation>Cada método conserva su propio escaneo y se dibujan ambos. El crecimiento solo vale para la cadena de percolación. El escaneo con el mejor método ocupa el lugar del escaneo por cruces.</translation>
    </message>
    <message>
        <source>Percolation on a chain or in a plane with bonds of every length, the Ising chain with the same couplings, or the square lattice of the textbooks, with bonds or sites left to chance.</source>
        <translation>Percolación en una cadena o en un plano con enlaces de cualquier longitud, la cadena de Ising con los mismos acoplamientos, o la red cuadrada de los libros de texto, con enlaces o sitios al azar.</translation>
    </message>
</context>
<context>
    <name>lrperc::SkipView</name>
    <message>
        <source>Skip sampling</source>
        <translation>Muestreo por saltos</translation>
    </message>
    <message>
        <source>Bonds of length %1</source>
        <translation>Enlaces de longitud %1</translation>
    </message>
    <message>
        <source>probability %1</source>
        <translation>probabilidad %1</translation>
    </message>
    <message>
        <source>open: %1 of %2</source>
        <translation>abiertos: %1 de %2</translation>
    </message>
    <message>
        <source>end</source>
        <translation>fin</translation>
    </message>
    <message>
        <source>Each box is a pair. One random number tells how many to skip.</source>
        <translation>Cada casilla es un par. Un número aleatorio dice cuántos saltar.</translation>
    </message>
    <message>
        <source>Random numbers so far</source>
        <translation>Números aleatorios usados</translation>
    </message>
    <message>
        <source>skip sampling</source>
        <translation>por saltos</translation>
    </message>
    <message>
        <source>scan of all pairs</source>
        <translation>par a par</translation>
    </message>
</context>
<context>
    <name>lrperc::SliderForm</name>
    <message>
        <source>The value of %1 in the picture, in the histograms and at the line on the plots. The larger it is, the more bonds there are. Moving it does not restart the study.</source>
        <translation>El valor de %1 en la imagen, en los histogramas y en la línea de las gráficas. Cuanto mayor es, más enlaces hay. Moverlo no reinicia el estudio.</translation>
    </message>
    <message>
        <source>Follow the threshold</source>
        <translation>Seguir el umbral</translation>
    </message>
    <message>
        <source>Puts the picture back at the threshold, and keeps it there until you move the slider.</source>
        <translation>Devuelve la imagen al umbral y la mantiene allí hasta que mueva el deslizador.</translation>
    </message>
</context>
<context>
    <name>lrperc::StudyController</name>
    <message>
        <source>Bracketing the transition</source>
        <translation>Acotando la transición</translation>
    </message>
    <message>
        <source>Narrowing the window</source>
        <translation>Estrechando el intervalo</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Midiendo</translation>
    </message>
    <message>
        <source>Looking for the transition</source>
        <translation>Buscando la transición</translation>
    </message>
</context>
<context>
    <name>lrperc::StudyForm</name>
    <message>
        <source>Boundary</source>
        <translation>Contorno</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>The same seed gives the same numbers, on any number of threads.</source>
        <translation>La misma semilla da los mismos números, con cualquier número de hilos.</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Automatic window</source>
        <translation>Intervalo automático</translation>
    </message>
    <message>
        <source>A quick pilot run puts the window around the transition whenever the system changes.</source>
        <translation>Una prueba rápida sitúa el intervalo en torno a la transición cada vez que cambia el sistema.</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Más ajustes</translation>
    </message>
    <message>
        <source>no end</source>
        <translation>sin fin</translation>
    </message>
    <message>
        <source>Grid points</source>
        <translation>Puntos de malla</translation>
    </message>
    <message>
        <source>How many evenly spaced values within the window are measured.</source>
        <translation>Cuántos valores equiespaciados se miden dentro del intervalo.</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Hilos</translation>
    </message>
    <message>
        <source>How many cores simulate. It changes the speed, never the numbers.</source>
        <translation>Cuántos núcleos simulan. Cambia la velocidad, nunca los números.</translation>
    </message>
    <message>
        <source>One curve for each size, such as 1k, 4k, 16k. Curves of different sizes cross at the threshold.</source>
        <translation>Una curva por tamaño, como 1k, 4k, 16k. Las curvas de distintos tamaños se cruzan en el umbral.</translation>
    </message>
    <message>
        <source>Window of %1</source>
        <translation>Intervalo de %1</translation>
    </message>
    <message>
        <source>The curves are measured between these two values of %1.</source>
        <translation>Las curvas se miden entre estos dos valores de %1.</translation>
    </message>
    <message>
        <source>Lower end of the window</source>
        <translation>Extremo inferior del intervalo</translation>
    </message>
    <message>
        <source>Upper end of the window</source>
        <translation>Extremo superior del intervalo</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Barridos</translation>
    </message>
    <message>
        <source>Realizations</source>
        <translation>Realizaciones</translation>
    </message>
    <message>
        <source>The run stops when every size has this many; four times as many halve the errors. Leave it empty to run without end.</source>
        <translation>El cálculo termina cuando cada tamaño alcanza este número; el cuádruple reduce los errores a la mitad. Déjelo vacío para seguir sin fin.</translation>
    </message>
    <message>
        <source>System sizes %1, one curve each</source>
        <translation>Tamaños %1, una curva cada uno</translation>
    </message>
    <message>
        <source>Cut-offs n, one curve each</source>
        <translation>Cortes n, una curva por cada uno</translation>
    </message>
    <message>
        <source>The program counts the clusters that reach each of these sizes, and stops a cluster at the largest.</source>
        <translation>El programa cuenta los clústeres que alcanzan cada uno de estos tamaños y detiene un clúster en el mayor.</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Clústeres</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Simple</translation>
    </message>
    <message>
        <source>Nested</source>
        <translation>Anidado</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>Muestreo</translation>
    </message>
    <message>
        <source>Nested sampling redraws the long bonds many times for each draw of the short ones, which gives the same curves with less noise at large σ. “Automatic” uses it in searches and scans where it pays.</source>
        <translation>El muestreo anidado sortea los enlaces largos muchas veces por cada sorteo de los cortos, lo que da las mismas curvas con menos ruido para σ grande. «Automático» lo usa en búsquedas y escaneos donde conviene.</translation>
    </message>
    <message>
        <source>Error to reach</source>
        <translation>Error deseado</translation>
    </message>
    <message>
        <source>“Find the threshold” runs until the error is at most this, such as 0.0001 or 0.02%. Leave it empty to search for 15 seconds.</source>
        <translation>«Buscar el umbral» calcula hasta que el error sea como máximo este, por ejemplo 0,0001 o 0,02%. Déjelo vacío para buscar durante 15 segundos.</translation>
    </message>
</context>
<context>
    <name>lrperc::TableController</name>
    <message>
        <source>There is nothing to save yet.</source>
        <translation>Aún no hay nada que guardar.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se guardó %1</translation>
    </message>
</context>
<context>
    <name>lrperc::TableForm</name>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Names, or numbers from 1, of the size, X, Y and the error of Y. If this is empty, they come from the header, or else in this order.</source>
        <translation>Nombres, o números desde 1, del tamaño, X, Y y el error de Y. Si se deja vacío, se toman de la cabecera o, si no, en este orden.</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Tamaños</translation>
    </message>
    <message>
        <source>from the files</source>
        <translation>de los archivos</translation>
    </message>
    <message>
        <source>For tables without a column of sizes: one for each file or block, in their order.</source>
        <translation>Para tablas sin columna de tamaños: uno por archivo o bloque, en su orden.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Coma</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Signo decimal</translation>
    </message>
    <message>
        <source>Settles whether a number such as 1,024 has decimals or thousands.</source>
        <translation>Decide si un número como 1,024 tiene decimales o miles.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>fitted</source>
        <translation>ajustada</translation>
    </message>
    <message>
        <source>Y times the size to this power is what crosses and collapses: 0 for a Binder ratio, 5/48 for the largest cluster&apos;s share in a plane. If this is empty, it is fitted.</source>
        <translation>Y por el tamaño elevado a esta potencia es lo que se cruza y colapsa: 0 para un cociente de Binder, 5/48 para la fracción del mayor clúster en un plano. Si se deja vacío, se ajusta.</translation>
    </message>
    <message>
        <source>Range of X</source>
        <translation>Intervalo de X</translation>
    </message>
    <message>
        <source>Use only these values of X; one end may be left open.</source>
        <translation>Usa solo estos valores de X; un extremo puede quedar abierto.</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>no size</source>
        <translation>ningún tamaño</translation>
    </message>
    <message>
        <source>Sizes to leave out. A click in the legend does the same.</source>
        <translation>Tamaños que se omiten. Un clic en la leyenda hace lo mismo.</translation>
    </message>
</context>
<context>
    <name>lrperc::TableWindow</name>
    <message>
        <source>Crossings of the table</source>
        <translation>Cruces de la tabla</translation>
    </message>
    <message>
        <source>Under the right power of the size, the curves of all sizes cross at the critical point.</source>
        <translation>Con la potencia correcta del tamaño, las curvas de todos los tamaños se cruzan en el punto crítico.</translation>
    </message>
    <message>
        <source>Collapse of the table</source>
        <translation>Colapso de datos de la tabla</translation>
    </message>
    <message>
        <source>With the right critical point and exponents, all sizes fall on one curve near it.</source>
        <translation>Con el punto crítico y los exponentes correctos, cerca de él todos los tamaños caen sobre una curva.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open a study, a scan or tables</source>
        <translation>Abrir un estudio, un escaneo o tablas</translation>
    </message>
    <message>
        <source>&amp;Read the files again</source>
        <translation>&amp;Volver a leer los archivos</translation>
    </message>
    <message>
        <source>&amp;Export figures and their data…</source>
        <translation>&amp;Exportar figuras y sus datos…</translation>
    </message>
    <message>
        <source>Export results &amp;table…</source>
        <translation>Exportar &amp;tabla de resultados…</translation>
    </message>
    <message>
        <source>Copy as &amp;command</source>
        <translation>Copiar como &amp;orden</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>La orden está en el portapapeles.</translation>
    </message>
    <message>
        <source>Close &amp;window</source>
        <translation>Ce&amp;rrar ventana</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Ajustando…</translation>
    </message>
    <message>
        <source>No crossing</source>
        <translation>Sin cruce</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>Sin decidir</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>Export the results table</source>
        <translation>Exportar la tabla de resultados</translation>
    </message>
    <message>
        <source>Sizes fitted: %1</source>
        <translation>Tamaños ajustados: %1</translation>
    </message>
</context>
<context>
    <name>lrperc::TinyChainView</name>
    <message>
        <source>A chain of six sites</source>
        <translation>Una cadena de seis sitios</translation>
    </message>
    <message>
        <source>Click an arc to turn its bond on or off. The arrow keys choose a bond, and Space turns it on or off.</source>
        <translation>Haga clic en un arco para activar o desactivar su enlace. Las flechas eligen un enlace, y la barra espaciadora lo activa o desactiva.</translation>
    </message>
    <message>
        <source>Cluster sizes: s = %1</source>
        <translation>Tamaños de los clústeres: s = %1</translation>
    </message>
    <message>
        <source>The bond between sites %1 and %2 is on.</source>
        <translation>El enlace entre los sitios %1 y %2 está activado.</translation>
    </message>
    <message>
        <source>The bond between sites %1 and %2 is off.</source>
        <translation>El enlace entre los sitios %1 y %2 está desactivado.</translation>
    </message>
    <message>
        <source>bonds: %1 of %2</source>
        <translation>enlaces: %1 de %2</translation>
    </message>
    <message>
        <source>Click an arc to turn it on or off.</source>
        <translation>Un clic activa o desactiva un arco.</translation>
    </message>
</context>
<context>
    <name>lrperc::ValueSlider</name>
    <message>
        <source>Lock %1</source>
        <translation>Bloquear %1</translation>
    </message>
    <message>
        <source>While the lock is shut, the fit leaves this value as it is.</source>
        <translation>Mientras el candado está cerrado, el ajuste no cambia este valor.</translation>
    </message>
</context>
<context>
    <name>lrperc::Workspace</name>
    <message>
        <source>Maximize</source>
        <translation>Maximizar</translation>
    </message>
    <message>
        <source>Shows one panel alone.</source>
        <translation>Muestra un solo panel.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Shows all panels again.</source>
        <translation>Muestra de nuevo todos los paneles.</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Imagen</translation>
    </message>
</context>
</TS>
