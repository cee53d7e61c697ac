#include "app/gui/lessons/LinkCommands.h"

#include "app/gui/session/Session.h"
#include "app/gui/shell/MainWindow.h"
#include "app/platform/WebPage.h"
#include "widgets/controls/Labels.h"
#include "widgets/theme/Layouts.h"

#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QSettings>
#include <QUrl>

namespace lrperc {
namespace {

const char* const siteAddressKey = "links/site";

/// Returns the address without its link, or nothing unless it is that of a web page. One with a user's name
/// or password is refused, since links are handed to others.
QString siteAddressIn(const QString& text) {
    const QUrl url(text.trimmed().section(u'#', 0, 0), QUrl::StrictMode);
    const bool valid = url.isValid() && (url.scheme() == "https" || url.scheme() == "http") &&
                       !url.host().isEmpty() && url.userInfo().isEmpty();
    return valid ? url.toString(QUrl::FullyEncoded) : QString();
}

QString siteAddress() {
    return webPage::exists() ? webPage::address()
                             : siteAddressIn(QSettings().value(siteAddressKey).toString());
}

bool showsDataOfFiles(const MainWindow& window) {
    Activity& shown = window.activity();
    const auto* study = qobject_cast<const StudyController*>(&shown);
    const bool merged = study && study->study() && study->study()->sources.size() > 1;
    return merged || !shown.work().path.isEmpty();
}

} // namespace

LinkCommands::LinkCommands(MainWindow& window, std::function<ShownLink()> shown)
    : QObject(&window), m_window(window), m_shown(std::move(shown)) {
    connect(window.commands().copyLink, &QAction::triggered, this, &LinkCommands::copyShown);
    connect(window.commands().siteAddress, &QAction::triggered, this, [this] { askForSite([] {}); });
}

void LinkCommands::copyShown() {
    m_window.attempt([this] {
        copy(m_shown(), showsDataOfFiles(m_window)
                            ? QStringList(tr("It has the settings and the seed, but not the file's data."))
                            : QStringList());
    });
}

void LinkCommands::copy(const ShownLink& link, QStringList notice) {
    const QString site = siteAddress();
    if (site.isEmpty())
        return askForSite([this, link, notice] { copy(link, notice); });
    QApplication::clipboard()->setText(site + u'#' + link.text);
    notice.prepend(tr("The link is on the clipboard."));
    if (link.shortened)
        notice << tr("Its run ends sooner, since a link has limits.");
    if (link.lacksPins)
        notice << tr("It leaves out pinned scans, and pins that are past its limits.");
    m_window.notify(notice.join(u' '));
}

void LinkCommands::askForSite(const std::function<void()>& then) {
    auto* dialog = new QDialog(&m_window);
    dialog->setObjectName("siteDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Address for links"));
    auto* question = new NoteLabel(NoteLabel::Tone::Plain);
    question->setNote(
        tr("A link opens lrperc in a browser. Give the address of the site where it is published."));
    auto* field = new QLineEdit(siteAddress());
    field->setObjectName("siteField");
    field->setAccessibleName(dialog->windowTitle());
    field->setPlaceholderText("https://example.org/lrperc/");
    constexpr int widthInLetters = 60;
    field->setMinimumWidth(widthInLetters * field->fontMetrics().averageCharWidth());
    auto* error = new NoteLabel("siteError", NoteLabel::Tone::Warning);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    dialog->setLayout(columnOf({question, field, error, buttons}));
    dialog->layout()->setSizeConstraint(QLayout::SetFixedSize);

    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [dialog, field, error, then] {
        const QString site = siteAddressIn(field->text());
        if (site.isEmpty())
            return error->setNote(tr(
                "Give an address that begins with https:// or http://, and has no spaces, user name or password."));
        QSettings().setValue(siteAddressKey, site);
        dialog->accept();
        then();
    });
    dialog->open();
}

} // namespace lrperc
