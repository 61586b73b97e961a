// The program makes wordings.js from page_words.rs.
export const WORDS: Record<string, [english: string, russian: string]>;
