openapi: 3.1.0
info: { title: Lending library, version: 1.0.0 }
paths:
  /books:
    get:
      operationId: listBooks
      summary: Lists the books, or those that match.
      parameters:
        - { name: author, in: query, schema: { type: string } }
        - { name: limit, in: query, schema: { type: integer } }
      responses:
        '200':
          description: Found.
          content:
            {
              application/json:
                { schema: { type: array, items: { $ref: '#/components/schemas/Book' } } },
            }
    post:
      operationId: addBook
      summary: Adds a book to the catalogue.
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/Book' } } }
      responses:
        '201':
          description: Added.
          content: { application/json: { schema: { $ref: '#/components/schemas/Book' } } }
  /books/{isbn}:
    parameters:
      - { name: isbn, in: path, required: true, schema: { type: string } }
    get:
      operationId: getBook
      summary: Finds a book by its ISBN.
      responses:
        '200':
          description: Found.
          content: { application/json: { schema: { $ref: '#/components/schemas/Book' } } }
    delete:
      operationId: removeBook
      summary: Takes a book out of the catalogue.
      responses:
        '204': { description: Removed. }
  /members/{member}/loans:
    parameters:
      - { name: member, in: path, required: true, schema: { type: integer } }
    get:
      operationId: listLoans
      summary: Lists what a member has borrowed.
      parameters:
        - { name: overdue-only, in: query, schema: { type: boolean } }
      responses:
        '200':
          description: Found.
          content:
            {
              application/json:
                { schema: { type: array, items: { $ref: '#/components/schemas/Loan' } } },
            }
    post:
      operationId: lendBook
      summary: Lends a book to a member.
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/Loan' } } }
      responses:
        '201':
          description: Lent.
          content: { application/json: { schema: { $ref: '#/components/schemas/Loan' } } }
components:
  schemas:
    Book:
      type: object
      required: [isbn, title, status]
      properties:
        isbn: { type: string }
        title: { type: string }
        authors: { type: array, items: { type: string } }
        status: { enum: [available, lent, lost] }
    Loan:
      type: object
      required: [isbn, due]
      properties:
        isbn: { type: string }
        due: { type: string, format: date }
