#include "app/gui/shell/Help.h"

#include "app/common/LessonKeys.h"
#include "app/gui/shell/Glossary.h"
#include "app/platform/WebPage.h"
#include "engine/text/Format.h"
#include "widgets/theme/Markup.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QLineEdit>
#include <QMenuBar>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QTextBrowser>
#include <QTextDocumentFragment>
#include <QVBoxLayout>

namespace lrperc {
namespace {

QString heading(const QString& text) {
    return "<h3>" + markup::toHtml(text) + "</h3>";
}

QString paragraph(const QString& text) {
    return "<p>" + markup::toHtml(text) + "</p>";
}

QString formulas(const QStringList& texts) {
    QString cells;
    for (const QString& text : texts)
        cells += "<td style='padding:0 16px'><big>" + markup::toHtml(text) + "</big></td>";
    return "<table align=center cellspacing=0 style='margin:4px'><tr>" + cells + "</tr></table>";
}

QString keyRow(const QString& keys, const QString& meaning) {
    return QString("<tr><td width=40%><b>%1</b></td><td>%2</td></tr>")
        .arg(keys.toHtmlEscaped(), meaning.toHtmlEscaped());
}

QStringList keyRows(const QMenu& menu) {
    QStringList rows;
    for (const QAction* action : menu.actions()) {
        QStringList keys;
        for (const QKeySequence& key : action->shortcuts())
            keys.append(key.toString(QKeySequence::NativeText));
        if (!keys.isEmpty() && action->isVisible())
            rows << keyRow(keys.join(", "), action->iconText());
        if (action->menu())
            rows << keyRows(*action->menu());
    }
    return rows;
}

/// A heading with its paragraphs, which a search keeps together, or with the rows of a table.
struct HelpSection {
    QString title;
    QStringList paragraphs = {};
    QStringList rows = {};
};

/// Tells whether a text has each word of a search. The name of a Greek letter also finds that letter.
bool hasWords(const QString& html, const QString& search) {
    const QString text = QTextDocumentFragment::fromHtml(html).toPlainText().remove(u'\u2060');
    static const QRegularExpression scriptMarks("[_^{}]");
    return std::ranges::all_of(
        QString(search).remove(scriptMarks).split(u' ', Qt::SkipEmptyParts), [&text](const QString& word) {
            const QString letter = latexSymbol(word.toLower());
            return text.contains(word, Qt::CaseInsensitive) || (!letter.isEmpty() && text.contains(letter));
        });
}

/// Returns as much of a page as matches a search, or all of it for an empty one.
QString helpText(const QList<HelpSection>& sections, const QString& search) {
    QString html;
    for (const HelpSection& section : sections) {
        const QString title = section.title.isEmpty() ? QString() : heading(section.title);
        if (const QString text = title + section.paragraphs.join(QString());
            !section.paragraphs.isEmpty() && hasWords(text, search))
            html += text;
        QString rows;
        for (const QString& row : section.rows)
            if (hasWords("<table>" + row + "</table>", search))
                rows += row;
        if (!rows.isEmpty())
            html += title + "<table width=100% cellpadding=2>" + rows + "</table>";
    }
    return html.isEmpty() ? paragraph(Help::tr("Nothing on this page has all of these words.")) : html;
}

QStringList glossaryRows() {
    QStringList rows;
    for (const GlossaryEntry& entry : glossary())
        rows << QString("<tr><td width=28%><b>%1</b></td><td>%2</td></tr>")
                    .arg(markup::toHtml(entry.term),
                         markup::toHtml(markup::keepFormulasWhole(entry.meaning)));
    return rows;
}

/// Returns a paragraph on the notices and the source archive, where those lie beside the page or the program.
QString companionFiles() {
    const QString notices = "notices.txt";
    const QString source = "lrperc-source.tar.gz";
    const QDir folder(QCoreApplication::applicationDirPath());
    if (!webPage::exists() && !folder.exists(notices))
        return {};
    const auto anchor = [&folder](const QString& name) {
        const QUrl url = webPage::exists() ? QUrl(webPage::address()).resolved(QUrl(name))
                                           : QUrl::fromLocalFile(folder.filePath(name));
        return QString("<a href=\"%1\">%2</a>").arg(url.toString(QUrl::FullyEncoded).toHtmlEscaped(), name);
    };
    return paragraph(
               webPage::exists()
                   ? Help::tr(
                         "The libraries' notices are in %1, and the source is in %2. Both lie beside this page.")
                   : Help::tr(
                         "The libraries' notices are in %1, and the source is in %2. Both lie beside this program."))
        .arg(anchor(notices), anchor(source));
}

void showPage(QWidget& window, const QString& name, const QString& title, const QList<HelpSection>& sections,
              int lines) {
    delete window.findChild<QDialog*>(name);
    auto* dialog = new QDialog(&window);
    dialog->setObjectName(name);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* text = new QTextBrowser;
    text->setAccessibleName(title);
    text->setOpenExternalLinks(true);
    text->document()->setDocumentMargin(14);
    text->setHtml(helpText(sections, {}));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::close);
    auto* layout = new QVBoxLayout(dialog);
    if (sections.size() > 1) {
        auto* search = described(new QLineEdit, name + "Search", Help::tr("Search"),
                                 Help::tr("Shows only what has all of these words. Type sigma for σ."));
        search->setPlaceholderText(Help::tr("Search for a word or a symbol"));
        search->setClearButtonEnabled(true);
        QObject::connect(search, &QLineEdit::textChanged, text, [text, sections](const QString& words) {
            text->setHtml(helpText(sections, words));
        });
        layout->addWidget(search);
        // Enter in the search box must not close the page.
        buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    }
    layout->addWidget(text);
    layout->addWidget(buttons);
    const int line = dialog->fontMetrics().height();
    dialog->resize(QSize(42 * line, lines * line).boundedTo(0.9 * window.screen()->availableSize()));
    dialog->show();
}

} // namespace

void Help::showDefinitions(QWidget& window) {
    const QList<HelpSection> sections{
        {tr("The percolation chain"),
         {paragraph(tr("N sites lie on a line or a ring. Each pair, a distance r apart, is joined by a bond "
                       "independently of all others, with probability")),
          formulas({"p(r) = C / r^{1+σ}"}),
          paragraph(tr(
              "Sites linked by bonds form a cluster. For 0 < σ < 1, a cluster that holds a finite share of "
              "all sites appears once C passes the threshold C_c."))}},
        {tr("What is measured"),
         {paragraph(
              tr("The sums run over the sizes s of all clusters, and ⟨ ⟩ is the average over realizations.")),
          formulas({"S = ⟨Σ s^2⟩ / N", "Q_G = ⟨Σ s^4 / (Σ s^2)^2⟩"}),
          paragraph(
              tr("S is the mean size of the cluster that a site belongs to. Q_G is near 0 when many small "
                 "clusters compete, and near 1 when one dominates."))}},
        {tr("Crossings and exponents"),
         {paragraph(tr("Near the threshold, size enters through one variable only:")),
          formulas({"S·N^{−σ} = f(x)", "Q_G = g(x)", "x = (C − C_c)·N^{1/ν}"}),
          paragraph(
              tr("So the curves of all sizes cross at C_c, and collapse onto one when drawn against x. Their "
                 "slopes there give 1/ν. In general S grows as N^{2−η} at the threshold, and δη measures how "
                 "far η lies from 2 − σ. The paper also prints S·N^σ, but only S·N^{−σ} crosses."))}},
        {tr("Errors"),
         {paragraph(
             tr("%1 means %2 ± %3, one standard error. Errors come from leaving out one share of the "
                "realizations at a time (the jackknife). That of the threshold also covers the drift of the "
                "crossings with size.")
                 .arg(formatEstimate({0.1234, 0.0005}), formatNumber(0.1234),
                      displayLocale().toString(0.0005, 'f', 4)))}},
        {tr("The Ising chain"),
         {paragraph(tr(
              "Spins s_i = ±1 have the weight below, and m is their mean. A Swendsen-Wang sweep draws "
              "candidate bonds, keeps those between equal spins and flips each cluster at random. χ·N^{−σ} "
              "and the Binder ratio B cross at K_c.")),
          formulas({"exp(K Σ_{i<j} s_i s_j / r^{1+σ})", "χ = N⟨m^2⟩", "B = ⟨m^2⟩^2 / ⟨m^4⟩"})}},
        {tr("The square lattice"),
         {paragraph(tr(
              "Each bond between neighbours of an L × L lattice is open with probability p. Q_G and "
              "S·L^{−43/24} cross at p_c. The exact p_c = 1/2 and 1/ν = 3/4 make it a test of the method.")),
          paragraph(tr(
              "In site percolation each site is occupied with probability p, and occupied neighbours are connected. The threshold is higher, near 0.593, and the exponents are the same."))}},
        {tr("The plane"),
         {paragraph(tr(
              "Each pair of L × L sites is bonded with the probability below, where r is their straight-line distance. The dimension d is 2, where that of the chain is 1. S·L^{−σ} crosses at C_c. From σ = 1.5 on that power is in dispute, so C_c comes from Q_G.")),
          formulas({"p(r) = C / r^{2+σ}"})}},
        {tr("Glossary"), {}, glossaryRows()},
    };
    showPage(window, "definitionsPage", tr("Definitions and formulas"), sections, 42);
}

void Help::showShortcuts(QWidget& window, const QMenuBar& menus) {
    QList<HelpSection> sections;
    if (webPage::exists())
        sections.append(HelpSection{
            {},
            {paragraph(tr(
                "The browser keeps many shortcuts for itself, so some commands have a plain key here. Those work unless you are typing in a box."))}});
    for (const QAction* entry : menus.actions())
        sections.append({entry->iconText(), {}, keyRows(*entry->menu())});
    sections.append({tr("Anywhere"),
                     {},
                     {keyRow(tr("Space"), tr("Run or pause")),
                      keyRow(tr("Esc"), tr("Restore the panels, then leave the presentation")),
                      keyRow(tr("Tab"), tr("Go to the next control"))}});
    sections.append(
        {tr("Plots and picture"),
         {},
         {keyRow(tr("Wheel, + and −"), tr("Zoom")), keyRow(tr("Drag"), tr("Pan, or move the line")),
          keyRow(tr("Double click, Home"), tr("Show everything again")),
          keyRow(tr("Arrow keys"), tr("Move the line, or walk from site to site")),
          keyRow(tr("Click or Enter on a site"), tr("Start an outbreak there")),
          keyRow(tr("Click in the legend"), tr("Leave a size out of the analysis"))}});
    showPage(window, "shortcutsPage", tr("Keyboard and mouse"), sections, 42);
}

void Help::showAbout(QWidget& window) {
    const QString citation =
        "<p>G. Gori, M. Michelangeli, N. Defenu, A. Trombettoni, <i>One-dimensional long-range percolation: a numerical study</i>, <a href='https://arxiv.org/abs/1610.00200'>arXiv:1610.00200</a>.</p>";
    const QStringList parts{
        QString("<h2>lrperc %1</h2>").arg(LRPERC_VERSION),
        paragraph(
            tr("An explorer for one-dimensional long-range percolation. The model and the method are those "
               "of this paper; please cite it when you use the results:")),
        citation,
        paragraph(tr(
            "It is built with Qt, QCustomPlot, GSL, Random123 and Highway, and on Linux also with Qt Charts. "
            "Some of these are under the GNU GPL, version 3, which therefore covers this binary.")),
        companionFiles(),
        paragraph(tr("The German, Spanish and Italian texts are model-translated.")),
    };
    showPage(window, "aboutPage", tr("About lrperc"), {{{}, parts}}, 22);
}

} // namespace lrperc
