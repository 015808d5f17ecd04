"""From a case to its answers: what leads to the question, at what scales, and to what tolerance."""
