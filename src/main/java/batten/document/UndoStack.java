package batten.document;

import java.util.ArrayDeque;
import java.util.Deque;

/** The versions of an immutable document. A gesture, such as a drag, is one version however many changes it makes. */
public final class UndoStack<T> {
    private static final int DEPTH = 5000;

    private final Deque<T> past = new ArrayDeque<>();
    private final Deque<T> future = new ArrayDeque<>();
    private T settled;
    private T current;

    public UndoStack(T first) {
        settled = first;
        current = first;
    }

    public T current() {
        return current;
    }

    /** Changes the document as part of a gesture that {@link #settle()} ends. */
    public void change(T changed) {
        current = changed;
    }

    /** Ends the gesture. One that left the document as it was is no step. */
    public void settle() {
        if (!current.equals(settled)) {
            past.push(settled);
            future.clear();
            if (past.size() > DEPTH) {
                past.removeLast();
            }
        }
        settled = current;
    }

    /** Completes the last change, as part of the same step. */
    public void amend(T completed) {
        settled = current.equals(settled) ? completed : settled;
        current = completed;
    }

    public boolean canUndo() {
        return !past.isEmpty() || !current.equals(settled);
    }

    public boolean canRedo() {
        return !future.isEmpty() && current.equals(settled);
    }

    public void undo() {
        shift(past, future);
    }

    public void redo() {
        shift(future, past);
    }

    private void shift(Deque<T> from, Deque<T> to) {
        settle();
        if (!from.isEmpty()) {
            to.push(current);
            current = from.pop();
            settled = current;
        }
    }
}
