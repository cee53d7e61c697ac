// The words of the page itself, which it needs before the program has loaded. They are model-translated.
// This is a classic script, since a page that is opened from disk may not load modules.

self.lrpercTexts = {
    en: {
        loading: "The explorer is loading. After this visit it also works offline.",
        starting: "The explorer is starting.",
        result: "Result",
        keys: "The explorer's window. Press F1 for help.",
        notices: "Licences",
        source: "Source code",
        reload: "Reload the page",
        ownTab: "Open the explorer in a tab of its own",
        file: "The explorer cannot run from a file on disk, since browsers give threads only to pages from a web " +
            "server. Copy its folder to an HTTPS host, or run “python3 -m http.server” in that folder and open " +
            "localhost:8000.",
        frame: "The explorer cannot run inside another page, since browsers give it no threads there.",
        insecure: "Browsers give threads only to secure pages. Open this address with https:// at its beginning, or " +
            "ask whoever runs the site to turn HTTPS on.",
        isolation: "The explorer needs threads, and the browser has not allowed the service worker that turns them " +
            "on. Leave private browsing, allow this site to store data, or try another browser.",
        browser: "This browser lacks WebAssembly with threads, vectors and exceptions. Update it, or use a current " +
            "Chrome, Edge or Firefox.",
        memory: "The browser has too little memory for the explorer. Close other tabs and programs, and reload the page.",
        download: "The explorer could not be downloaded whole. Check the connection, and reload the page. If that " +
            "does not help, a file of the site is missing or damaged.",
        crash: "The explorer has stopped because of an error. Reload the page, and it will offer the unsaved work " +
            "that it had kept.",
        storage: "This browser does not let the explorer store data, so settings and unsaved work will not survive " +
            "a reload. Use File ▸ Save to keep a result.",
        unreadable: "“%1” cannot be read. It may be a folder, or it may have been moved.",
        tooLarge: "“%1” was not opened, since a page takes at most %2 MiB of files at once.",
    },
    de: {
        loading: "Der Explorer wird geladen. Nach diesem Besuch funktioniert er auch offline.",
        starting: "Der Explorer startet.",
        result: "Ergebnis",
        keys: "Das Fenster des Explorers. F1 öffnet die Hilfe.",
        notices: "Lizenzen",
        source: "Quelltext",
        reload: "Seite neu laden",
        ownTab: "Explorer in einem eigenen Tab öffnen",
        file: "Der Explorer läuft nicht aus einer Datei auf der Festplatte, denn Browser geben Threads nur Seiten " +
            "von einem Webserver. Kopieren Sie seinen Ordner auf einen HTTPS-Server, oder führen Sie in diesem " +
            "Ordner „python3 -m http.server“ aus und öffnen Sie localhost:8000.",
        frame: "Der Explorer läuft nicht innerhalb einer anderen Seite, denn dort geben Browser ihm keine Threads.",
        insecure: "Browser geben Threads nur sicheren Seiten. Öffnen Sie diese Adresse mit https:// am Anfang, oder " +
            "bitten Sie den Betreiber der Website, HTTPS einzuschalten.",
        isolation: "Der Explorer braucht Threads, und der Browser hat den Service Worker nicht zugelassen, der sie " +
            "einschaltet. Verlassen Sie den privaten Modus, erlauben Sie dieser Website, Daten zu speichern, oder " +
            "nehmen Sie einen anderen Browser.",
        browser: "Diesem Browser fehlt WebAssembly mit Threads, Vektoren und Ausnahmen. Aktualisieren Sie ihn, oder " +
            "nehmen Sie einen aktuellen Chrome, Edge oder Firefox.",
        memory: "Der Browser hat zu wenig Speicher für den Explorer. Schließen Sie andere Tabs und Programme, und " +
            "laden Sie die Seite neu.",
        download: "Der Explorer konnte nicht vollständig heruntergeladen werden. Prüfen Sie die Verbindung, und " +
            "laden Sie die Seite neu. Hilft das nicht, so fehlt eine Datei der Website oder ist beschädigt.",
        crash: "Der Explorer wurde wegen eines Fehlers beendet. Laden Sie die Seite neu; er bietet dann die " +
            "ungespeicherte Arbeit an, die er aufbewahrt hat.",
        storage: "Dieser Browser lässt den Explorer keine Daten speichern, daher gehen Einstellungen und " +
            "ungespeicherte Arbeit beim Neuladen verloren. Mit Datei ▸ Speichern behalten Sie ein Ergebnis.",
        unreadable: "„%1“ kann nicht gelesen werden. Vielleicht ist es ein Ordner, oder es wurde verschoben.",
        tooLarge: "„%1“ wurde nicht geöffnet, denn eine Seite nimmt höchstens %2 MiB an Dateien auf einmal an.",
    },
    es: {
        loading: "El explorador se está cargando. Tras esta visita también funciona sin conexión.",
        starting: "El explorador se está iniciando.",
        result: "Resultado",
        keys: "La ventana del explorador. Pulse F1 para ver la ayuda.",
        notices: "Licencias",
        source: "Código fuente",
        reload: "Recargar la página",
        ownTab: "Abrir el explorador en su propia pestaña",
        file: "El explorador no puede ejecutarse desde un archivo del disco, porque los navegadores solo dan hilos " +
            "a las páginas de un servidor web. Copie su carpeta a un servidor HTTPS, o ejecute «python3 -m " +
            "http.server» en esa carpeta y abra localhost:8000.",
        frame: "El explorador no puede ejecutarse dentro de otra página, porque allí los navegadores no le dan hilos.",
        insecure: "Los navegadores solo dan hilos a las páginas seguras. Abra esta dirección con https:// al " +
            "principio, o pida a quien administra el sitio que active HTTPS.",
        isolation: "El explorador necesita hilos, y el navegador no ha permitido el service worker que los activa. " +
            "Salga de la navegación privada, permita que este sitio guarde datos o pruebe otro navegador.",
        browser: "A este navegador le falta WebAssembly con hilos, vectores y excepciones. Actualícelo, o use una " +
            "versión actual de Chrome, Edge o Firefox.",
        memory: "El navegador tiene muy poca memoria para el explorador. Cierre otras pestañas y programas, y " +
            "recargue la página.",
        download: "No se pudo descargar el explorador entero. Compruebe la conexión y recargue la página. Si eso " +
            "no ayuda, falta un archivo del sitio o está dañado.",
        crash: "El explorador se ha detenido por un error. Recargue la página y le ofrecerá el trabajo sin guardar " +
            "que había conservado.",
        storage: "Este navegador no deja que el explorador guarde datos, así que los ajustes y el trabajo sin " +
            "guardar se perderán al recargar. Use Archivo ▸ Guardar para conservar un resultado.",
        unreadable: "No se puede leer «%1». Puede que sea una carpeta o que se haya movido.",
        tooLarge: "No se abrió «%1», porque una página admite como máximo %2 MiB de archivos a la vez.",
    },
    it: {
        loading: "L’esploratore si sta caricando. Dopo questa visita funziona anche offline.",
        starting: "L’esploratore si sta avviando.",
        result: "Risultato",
        keys: "La finestra dell’esploratore. Premi F1 per la guida.",
        notices: "Licenze",
        source: "Codice sorgente",
        reload: "Ricarica la pagina",
        ownTab: "Apri l’esploratore in una scheda a parte",
        file: "L’esploratore non può funzionare da un file sul disco, perché i browser danno i thread solo alle " +
            "pagine di un server web. Copia la sua cartella su un server HTTPS, oppure esegui «python3 -m " +
            "http.server» in quella cartella e apri localhost:8000.",
        frame: "L’esploratore non può funzionare dentro un’altra pagina, perché lì i browser non gli danno i thread.",
        insecure: "I browser danno i thread solo alle pagine sicure. Apri questo indirizzo con https:// all’inizio, " +
            "oppure chiedi a chi gestisce il sito di attivare HTTPS.",
        isolation: "L’esploratore ha bisogno dei thread, e il browser non ha consentito il service worker che li " +
            "attiva. Esci dalla navigazione privata, consenti a questo sito di salvare dati o prova un altro browser.",
        browser: "A questo browser manca WebAssembly con thread, vettori ed eccezioni. Aggiornalo, oppure usa una " +
            "versione recente di Chrome, Edge o Firefox.",
        memory: "Il browser ha troppo poca memoria per l’esploratore. Chiudi altre schede e programmi, e ricarica " +
            "la pagina.",
        download: "Non è stato possibile scaricare l’esploratore per intero. Controlla la connessione e ricarica la " +
            "pagina. Se non basta, un file del sito manca o è danneggiato.",
        crash: "L’esploratore si è fermato per un errore. Ricarica la pagina, e ti offrirà il lavoro non salvato " +
            "che aveva conservato.",
        storage: "Questo browser non permette all’esploratore di salvare dati, quindi le impostazioni e il lavoro " +
            "non salvato andranno persi ricaricando. Usa File ▸ Salva per conservare un risultato.",
        unreadable: "Impossibile leggere «%1». Forse è una cartella, oppure è stato spostato.",
        tooLarge: "«%1» non è stato aperto, perché una pagina accetta al massimo %2 MiB di file alla volta.",
    },
};
