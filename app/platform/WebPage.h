#pragma once

#include <QString>
#include <functional>

class QObject;

/// The web page around the window. A desktop has none, and there these functions do nothing.
///
/// A link is the part of an address after "#", percent-encoded as it stands there.
namespace lrperc::webPage {

/// Returns whether the window is part of a web page.
bool exists();

/// Suits the application to the page. Call it once, before anything reads QSettings or makes a widget.
void prepare();
/// Has `keep` called whenever the page may be about to close. Nothing is sure to run after it has returned.
void onLeaving(const std::function<void()>& keep);
/// Has `offer` called, while `context` lives, whenever another page has ended and may have left its work.
void onCopiesArrived(QObject& context, const std::function<void()>& offer);

/// Returns whether the page is used mainly with fingers.
bool isTouchScreen();

/// Returns the page's address without its link.
QString address();
/// Returns the link in the address bar.
QString link();
/// Puts a link into the address bar, without a new entry in the browser's history.
void showLink(const QString& link);
/// Has `open` called, while `context` lives, whenever the user goes to another link of the page.
void onLinkEntered(QObject& context, const std::function<void(const QString& link)>& open);

/// Gives the plain text of the result box to screen readers.
void showResult(const QString& text);
/// Has screen readers say a message that the window shows.
void announce(const QString& text);
/// Has screen readers say at once what a key has reached. It does not displace a message.
void readOut(const QString& text);

/// Asks the browser to fill the screen with the page, or to stop that. It may refuse.
void setFullScreen(bool full);
/// Has `left` called, while `context` lives, whenever the page ceases to fill the screen.
void onFullScreenLeft(QObject& context, const std::function<void()>& left);

} // namespace lrperc::webPage
