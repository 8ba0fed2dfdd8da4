package batten.data;

/** Something the user gave cannot be used. The message is one plain sentence that names the cause, fit to be shown. */
public class BadInputException extends RuntimeException {
    public BadInputException(String sentence) {
        super(sentence);
    }

    public BadInputException(String sentence, Throwable cause) {
        super(sentence, cause);
    }
}
